package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.inferred.Basis;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.InferredClass;
import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.declared.Meaning;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Keyword;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The bases and the keywords of a class statement. */
record ClassBases(Namespace outer, ClassInfo type, Stmt.ClassDef node) {
  private static final Term ABC_META = Term.reference("abc", "ABCMeta");

  /** Where the source computes a base, all of them are taken from the run. */
  List<Annotation> of(List<Expr> written) {
    List<Term> bases = written.stream().map(this::term).toList();
    if (bases.contains(Term.incomplete())) {
      RecordedBases recorded = new RecordedBases(outer);
      bases =
          recorded
              .classNamed(node.name())
              .map(made -> recorded.of(made, unnamed -> Optional.empty()))
              .orElse(bases);
    }
    return bases.stream()
        .filter(base -> !base.equals(Term.reference("builtins", "object")))
        .distinct()
        .map(this::withArguments)
        .toList();
  }

  List<Term> keywords() {
    List<Term> keywords = new ArrayList<>();
    metaclass().ifPresent(metaclass -> keywords.add(new Term.Keyword("metaclass", metaclass)));
    for (Keyword keyword : node.keywords()) {
      String name = keyword.arg();
      if (name != null && !name.equals("metaclass")) {
        terms()
            .value(keyword.value())
            .ifPresent(value -> keywords.add(new Term.Keyword(name, value)));
      }
    }
    return keywords;
  }

  private Term term(Expr base) {
    Expr head = base instanceof Expr.Subscript subscript ? subscript.value() : base;
    Meaning meaning = outer.site().meaning(head);
    boolean isItself =
        meaning instanceof Meaning.OfClass named && named.info().name().equals(type.name());
    if (outer.nameOf(head).equals("typing.NamedTuple")) {
      return Term.typing("NamedTuple");
    }
    Symbol variable = outer.site().resolve(head).orElse(null);
    if (variable != null && outer.run().replacements().classMadeFor(variable).isPresent()) {
      return new Term.Reference(variable.name());
    }
    return meaning instanceof Meaning.OfValue || isItself
        ? Term.incomplete()
        : terms().annotation(base);
  }

  private Terms terms() {
    return outer.terms().with(node.typeParams());
  }

  private Annotation withArguments(Term base) {
    InferredClass generic = outer.inferredTypes().generics(type.name()).orElse(null);
    if (generic != null
        && base instanceof Term.Reference bare
        && outer.fallback(node.name()).usesAll()) {
      Optional<QualifiedName> name = outer.program().classInfo(bare.name()).map(ClassInfo::name);
      for (Type.Instance applied : generic.bases()) {
        if (name.equals(Optional.of(applied.name()))) {
          return Annotation.of(new Inferred(withoutItself(applied), Basis.RUN, generic.reasons()));
        }
      }
    }
    return Annotation.written(base);
  }

  /** Pyright cannot resolve the dotted name of a nested class among that class's own bases. */
  private Type withoutItself(Type base) {
    return base.transform(
        part ->
            outer.isClass()
                    && part instanceof Type.Instance named
                    && named.name().equals(type.name())
                ? Types.UNKNOWN
                : part);
  }

  private Optional<Term> metaclass() {
    Declaration python2 = type.ownMember("__metaclass__").map(Symbol::declaration).orElse(null);
    Expr assigned =
        outer.module().isPython2() && python2 instanceof Declaration.OfVariable variable
            ? variable.value()
            : null;
    return type.keyword("metaclass")
        .or(() -> Optional.ofNullable(assigned))
        .or(this::handedToHelper)
        .filter(named -> outer.site().meaning(named) instanceof Meaning.OfClass)
        .map(terms()::annotation)
        .or(() -> isAbstractByInheritance() ? Optional.of(ABC_META) : Optional.empty());
  }

  /** Code for both Pythons names its metaclass in a call, which is a decorator or a base. */
  private Optional<Expr> handedToHelper() {
    return Stream.concat(node.decorators().stream(), node.bases().stream())
        .filter(Expr.Call.class::isInstance)
        .flatMap(call -> ((Expr.Call) call).args().stream().limit(1))
        .filter(
            one ->
                outer.site().meaning(one) instanceof Meaning.OfClass named
                    && ClassDefinitions.isMetaclass(named.info()))
        .findFirst();
  }

  /** Mypy wants a stub to say so when a class leaves abstract methods for its subclasses. */
  private boolean isAbstractByInheritance() {
    boolean mayNameIt =
        type.metaclass().equals(Types.TYPE)
            || type.metaclass().equals(Types.instance("abc", "ABCMeta"));
    if (!mayNameIt
        || type.isProtocol()
        || type.isTypedDict()
        || type.isNamedTuple()
        || !abstractMethods(type).isEmpty()) {
      return false;
    }
    return type.mro().stream()
        .flatMap(ancestor -> abstractMethods(ancestor).stream())
        .anyMatch(method -> type.lookUp(method.name().simpleName()).equals(Optional.of(method)));
  }

  private List<Symbol> abstractMethods(ClassInfo owner) {
    return owner.body().stream()
        .flatMap(body -> body.symbols().stream())
        .filter(
            symbol ->
                symbol.declaration() instanceof Declaration.OfFunction method
                    && outer.in(symbol.scope()).has(method.node(), Decorator.ABSTRACT))
        .toList();
  }
}
