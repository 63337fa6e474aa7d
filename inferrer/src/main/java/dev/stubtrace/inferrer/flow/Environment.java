package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.Type;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The types of the local names at one point of a body, and of the attributes that a test or an
 * assignment has narrowed, under keys such as {@code self.parent}.
 */
record Environment(Map<String, Local> locals, boolean isReachable) {
  static final Environment EMPTY = new Environment(Map.of(), true);
  static final Environment UNREACHABLE = new Environment(Map.of(), false);

  /**
   * What a name holds.
   *
   * @param source the attribute or item that it is another name for
   */
  record Local(Type type, @Nullable Expr source) {
    private Local or(Local other, Algebra algebra) {
      return type.equals(other.type) ? this : new Local(algebra.join(type, other.type), null);
    }
  }

  /** The key of a name or of a chain of attributes. */
  static Optional<String> keyOf(Expr expression) {
    if (expression instanceof Expr.Attribute attribute) {
      return keyOf(attribute.value()).map(owner -> owner + "." + attribute.attr());
    } else if (expression instanceof Expr.NamedExpr named) {
      return Optional.of(named.target().id());
    }
    return expression instanceof Expr.Name name ? Optional.of(name.id()) : Optional.empty();
  }

  Optional<Local> get(String key) {
    return Optional.ofNullable(locals.get(key));
  }

  Optional<Type> typeOf(String key) {
    return get(key).map(Local::type);
  }

  /** Empty unless the expression has a key, under which something is known. */
  Optional<Type> typeOf(Expr expression) {
    return keyOf(expression).flatMap(this::typeOf);
  }

  Environment assign(String key, Local local) {
    return forgetAttributesOf(key).put(key, local);
  }

  /** The same value, of which more is known. */
  Environment narrow(String key, Type type) {
    return put(key, new Local(type, get(key).map(Local::source).orElse(null)));
  }

  Environment forgetAttributesOf(String key) {
    String prefix = key + ".";
    if (locals.keySet().stream().noneMatch(known -> known.startsWith(prefix))) {
      return this;
    }
    Map<String, Local> kept = new HashMap<>(locals);
    kept.keySet().removeIf(known -> known.startsWith(prefix));
    return new Environment(kept, isReachable);
  }

  /** What holds after either of two paths. */
  Environment merge(Environment other, Algebra algebra) {
    if (!isReachable || !other.isReachable) {
      return isReachable ? this : other;
    }
    Map<String, Local> merged = new HashMap<>(locals);
    BinaryOperator<Local> either = (one, two) -> one.or(two, algebra);
    other.locals.forEach((key, local) -> merged.merge(key, local, either));
    // An attribute that only one path has narrowed has its declared type again.
    Predicate<String> isInBoth = key -> locals.containsKey(key) && other.locals.containsKey(key);
    merged.keySet().removeIf(key -> key.contains(".") && !isInBoth.test(key));
    return new Environment(merged, true);
  }

  private Environment put(String key, Local local) {
    if (!isReachable) {
      return this;
    }
    Map<String, Local> changed = new HashMap<>(locals);
    changed.put(key, local);
    return new Environment(changed, true);
  }
}
