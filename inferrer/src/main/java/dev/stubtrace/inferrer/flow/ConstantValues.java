package dev.stubtrace.inferrer.flow;

import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.LiteralValues;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Reads the constants that a comparison names, directly or through a variable bound once. */
final class ConstantValues {

  private static final Set<String> COLLECTORS = Set.of("frozenset", "set", "tuple", "list");

  private final Program program;
  private final Set<Symbol> underway = new HashSet<>();

  ConstantValues(Program program) {
    this.program = program;
  }

  Optional<Type> of(Symbol symbol) {
    if (symbol.declarations().size() == 1
        && !symbol.isInstanceOnly()
        && program.declarations().enumMember(symbol).isEmpty()
        && symbol.declaration() instanceof Declaration.OfVariable variable
        && variable.value() != null
        && !Constants.isNone(variable.value())
        && underway.add(symbol)) {
      Optional<Type> value = of(symbol.scope(), variable.value());
      underway.remove(symbol);
      return value;
    }
    return Optional.empty();
  }

  /** A literal or None; for a collection of them, or a dict with them as keys, a tuple. */
  Optional<Type> of(Scope scope, Expr value) {
    if (value instanceof Expr.Name) {
      return program.site(scope).resolve(value).flatMap(this::of);
    } else if (value instanceof Expr.Call call) {
      boolean collects = call.func() instanceof Expr.Name name && COLLECTORS.contains(name.id());
      return collects && call.args().size() == 1
          ? of(scope, call.args().get(0)).filter(Type.Tuple.class::isInstance)
          : Optional.empty();
    } else if (value instanceof Expr.SetDisplay set) {
      return all(scope, set.elts());
    } else if (value instanceof Expr.Dict dict) {
      return all(
          scope,
          dict.entries().stream()
              .map(entry -> Objects.requireNonNullElse(entry.key(), dict))
              .toList());
    }
    return Constants.items(value)
        .map(items -> all(scope, items))
        .orElseGet(() -> LiteralValues.of(value));
  }

  private Optional<Type> all(Scope scope, List<? extends Expr> items) {
    List<Type> values = new ArrayList<>();
    for (Expr item : items) {
      Optional<Type> value = item instanceof Expr.Dict ? Optional.empty() : of(scope, item);
      if (value.isEmpty() || value.get() instanceof Type.Tuple) {
        return Optional.empty();
      }
      values.add(value.get());
    }
    return values.isEmpty() ? Optional.empty() : Optional.of(new Type.Tuple(values));
  }
}
