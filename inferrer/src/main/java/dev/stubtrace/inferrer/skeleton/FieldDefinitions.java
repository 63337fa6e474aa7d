package dev.stubtrace.inferrer.skeleton;

import static java.util.Objects.requireNonNullElse;

import dev.stubtrace.inferrer.inferred.InferredVariable.Qualifier;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Dataclass;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Keyword;
import dev.stubtrace.python.syntax.Stmt;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields of a dataclass or a {@code NamedTuple}, with what its constructor needs to know. */
record FieldDefinitions(Namespace place, ClassInfo type) {
  private static final Set<String> DEFAULTS = Set.of("default", "default_factory", "factory");
  private static final Set<String> OPTIONS = Set.of("init", "kw_only", "alias");

  /** As an argument, {@code ...} alone does not stand for any value. */
  private static final Term ANY_VALUE =
      new Term.Call(Term.typing("cast"), List.of(Term.typing("Any"), Term.ellipsis()));

  boolean isField(Declaration.OfVariable variable) {
    return variable.method() == null
        && (variable.statement() instanceof Stmt.AnnAssign || isSpecifier(variable.value()));
  }

  Definition define(Symbol symbol, Declaration.OfVariable variable) {
    Definition.Variable plain = new VariableDefinitions(place).declared(symbol, variable);
    Expr value = variable.value();
    if (variable.annotation() == null) {
      plain =
          plain.withAnnotation(place.inferred(symbol.name())).with(Qualifier.NONE, plain.value());
    }
    Term shown = plain.value();
    if (value instanceof Expr.Call call && isSpecifier(call)) {
      shown = specified(call);
    } else if (value != null && plain.qualifier() == Qualifier.NONE) {
      shown = place.fallback(plain.name()).usesAll() ? defaultOf(value) : Term.ellipsis();
    }
    return plain.with(plain.qualifier(), shown);
  }

  private boolean isSpecifier(@Nullable Expr value) {
    Set<String> specifiers = type.dataclass().map(Dataclass::specifiers).orElse(Set.of());
    return value instanceof Expr.Call call && specifiers.contains(place.nameOf(call.func()));
  }

  /** The call where it has options that shape the constructor, else only the default, if any. */
  private @Nullable Term specified(Expr.Call call) {
    List<Term> options = new ArrayList<>();
    boolean hasDefault = !call.args().isEmpty() && !Constants.isEllipsis(call.args().get(0));
    for (Keyword keyword : call.keywords()) {
      String name = requireNonNullElse(keyword.arg(), "");
      hasDefault |= DEFAULTS.contains(name);
      if (OPTIONS.contains(name)) {
        place
            .terms()
            .simpleValue(keyword.value())
            .ifPresent(value -> options.add(new Term.Keyword(name, value)));
      }
    }
    if (options.isEmpty()) {
      return hasDefault ? Term.ellipsis() : null;
    } else if (hasDefault && Constants.flag(call.keywords(), "init", true)) {
      Term value =
          Constants.keyword(call.keywords(), "default")
              .map(this::defaultOf)
              .orElse(Term.ellipsis());
      options.add(
          0, new Term.Keyword("default", value.equals(Term.ellipsis()) ? ANY_VALUE : value));
    }
    return new Term.Call(place.terms().annotation(call.func()), options);
  }

  private Term defaultOf(Expr value) {
    Optional<Term> simple = place.terms().simpleValue(value);
    return simple.filter(Term.Constant.class::isInstance).orElse(Term.ellipsis());
  }
}
