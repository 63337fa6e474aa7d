package dev.stubtrace.checker.stub;

import dev.stubtrace.checker.Code;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.AliasInfo;
import dev.stubtrace.python.declared.Declarations;
import dev.stubtrace.python.declared.Meaning;
import dev.stubtrace.python.declared.Site;
import dev.stubtrace.python.declared.TypeParameters;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** An alias spells a type, and reaches itself only inside the arguments of another type. */
final class AliasRules {
  private final StubScope place;
  private final Declarations declarations;

  AliasRules(StubScope place) {
    this.place = place;
    this.declarations = place.program().declarations();
  }

  void check(Symbol symbol, Span span) {
    if (!(declarations.meaning(symbol) instanceof Meaning.OfAlias meaning)) {
      return;
    }
    AliasInfo alias = meaning.info();
    Site site = place.checking(alias.parameters().site());
    if (site.form(alias.value()).isEmpty() || alias.value() instanceof Expr.Subscript) {
      site.type(alias.value());
    }
    new TypeVariableRules(place).checkParameters(alias.parameters(), span);
    if (symbol.declaration() instanceof Declaration.OfTypeAlias statement
        && statement.node().typeParams().isEmpty()
        && !alias.parameters().own().isEmpty()) {
      place.error(
          span,
          Code.TYPE_VARIABLE,
          "a type statement declares its type parameters in brackets; add %s there"
              .formatted(alias.parameters().own().get(0).name()));
    }
    if (symbol.declaration() instanceof Declaration.OfVariable variable
        && variable.annotation() != null) {
      TypeParameters.mentionedIn(place.site(), List.of(alias.value())).stream()
          .filter(one -> place.site().bindingOf(one).isPresent())
          .findFirst()
          .ifPresent(
              one ->
                  place.error(
                      span,
                      Code.TYPE_VARIABLE,
                      "a TypeAlias cannot use %s, which the class binds; use another type variable"
                          .formatted(one.name())));
    }
    if (reaches(alias.apply(List.of()), alias.name(), new HashSet<>())) {
      reportCircle(symbol, span);
    }
  }

  /** Checks a plain {@code A = B} that leads to nothing known. */
  void checkRenaming(Symbol symbol, Span span) {
    Set<Symbol> seen = new HashSet<>();
    Symbol current = symbol;
    while (current != null
        && seen.add(current)
        && current.declaration() instanceof Declaration.OfVariable variable
        && variable.value() != null) {
      current = place.program().site(current.scope()).resolve(variable.value()).orElse(null);
      if (symbol.equals(current)) {
        reportCircle(symbol, span);
      }
    }
  }

  private void reportCircle(Symbol symbol, Span span) {
    place.error(span, Code.ALIAS, "%s is defined as itself".formatted(symbol.name().simpleName()));
  }

  private boolean reaches(Type start, QualifiedName wanted, Set<QualifiedName> seen) {
    Deque<Type> pending = new ArrayDeque<>(start.alternatives());
    while (!pending.isEmpty() && !seen.contains(wanted)) {
      if (pending.remove() instanceof Type.Alias alias && seen.add(alias.name())) {
        declarations
            .alias(alias.name())
            .ifPresent(info -> pending.addAll(info.apply(List.of()).alternatives()));
      }
    }
    return seen.contains(wanted);
  }
}
