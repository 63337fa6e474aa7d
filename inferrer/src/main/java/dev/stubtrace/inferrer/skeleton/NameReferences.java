package dev.stubtrace.inferrer.skeleton;

import static java.util.Objects.requireNonNullElse;

import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.Meaning;
import dev.stubtrace.python.declared.Site;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.semantic.PublicNames;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.QualifiedName;
import java.util.Optional;
import java.util.Set;

/** Resolves the names that stand at one site of a source. */
record NameReferences(Program program, Site site, Set<String> typeParameters) {
  /** A name or a dotted name; empty if it is neither, or if nothing defines it. */
  Optional<Term> of(Expr expression) {
    if (expression instanceof Expr.Name name
        && (typeParameters.contains(name.id()) || site.bracketedParameter(name.id()).isPresent())) {
      return Optional.of(new Term.Local(name.id()));
    }
    Optional<Symbol> symbol = site.resolve(expression);
    if (symbol.isPresent()) {
      boolean isSibling =
          symbol.get().scope() == site.scope() && site.scope() instanceof ClassScope;
      return isSibling
          ? Optional.of(new Term.Local(symbol.get().name().simpleName()))
          : nameOf(symbol.get(), asWritten(expression)).map(Term.Reference::new);
    }
    return expression instanceof Expr.Attribute attribute ? member(attribute) : Optional.empty();
  }

  /** Whether a name holds a value that only a run could show to be a type. */
  boolean isVariable(Expr name) {
    Meaning meaning = site.meaning(name);
    return (meaning instanceof Meaning.OfValue || meaning instanceof Meaning.Unresolved)
        && !(name instanceof Expr.Name own && typeParameters.contains(own.id()))
        && site.resolve(name)
            .filter(
                symbol ->
                    symbol.declaration() instanceof Declaration.OfVariable
                        && !isCopyOfBuiltin(symbol)
                        && !symbol.scope().module().isStub())
            .isPresent();
  }

  /** How a stub names a symbol, which is as the source did where a library offers it so. */
  Optional<QualifiedName> nameOf(Symbol symbol, Optional<QualifiedName> written) {
    if (symbol.declaration() instanceof Declaration.OfImport from) {
      // A module that is not installed here may be where the stub is used.
      boolean isAbsent = program.module(from.module()).isEmpty() && !from.module().isEmpty();
      return isAbsent
          ? Optional.of(new QualifiedName(from.module(), requireNonNullElse(from.member(), "")))
          : Optional.empty();
    }
    if (isCopyOfBuiltin(symbol)) {
      return Optional.of(QualifiedName.builtin(symbol.name().qualname()));
    }
    PublicNames names = new PublicNames(program);
    return written
        .filter(name -> names.offers(name, symbol))
        .or(() -> Optional.of(names.of(symbol)));
  }

  /** {@code str = str}, as modules for two versions of Python have it. */
  private boolean isCopyOfBuiltin(Symbol symbol) {
    return symbol.declarations().size() == 1
        && symbol.declaration() instanceof Declaration.OfVariable variable
        && variable.value() instanceof Expr.Name value
        && value.id().equals(symbol.name().qualname())
        && program.symbol(QualifiedName.builtin(value.id())).isPresent();
  }

  static Optional<QualifiedName> asWritten(Declaration.OfImport from) {
    return Optional.ofNullable(from.member())
        .map(member -> new QualifiedName(from.module(), member));
  }

  private Optional<QualifiedName> asWritten(Expr expression) {
    if (expression instanceof Expr.Attribute attribute) {
      return site.resolve(attribute.value())
          .flatMap(Symbol::asModule)
          .map(module -> module.name().member(attribute.attr()));
    }
    return expression instanceof Expr.Name name
            && site.scope().module().symbol(name.id()).map(Symbol::declaration).orElse(null)
                instanceof Declaration.OfImport from
        ? asWritten(from)
        : Optional.empty();
  }

  /** {@code P.args}, or a name inside a module that is not installed. */
  private Optional<Term> member(Expr.Attribute attribute) {
    Meaning meaning = site.meaning(attribute.value());
    Term owner = of(attribute.value()).orElse(null);
    if (owner instanceof Term.Local local) {
      return Optional.of(new Term.Local(local.name() + "." + attribute.attr()));
    }
    if (!(owner instanceof Term.Reference reference)) {
      return Optional.empty();
    }
    if (meaning instanceof Meaning.OfTypeVariable) {
      return Optional.of(new Term.Reference(reference.name().member(attribute.attr())));
    }
    return program.module(reference.name().module()).isEmpty()
        ? Optional.of(Term.reference(reference.name().toString(), attribute.attr()))
        : Optional.empty();
  }
}
