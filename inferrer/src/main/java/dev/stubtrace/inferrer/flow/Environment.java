package dev.stubtrace.inferrer.flow;

import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The types of the local names at one point of a body, and of the references that a test or an
 * assignment has narrowed. It never changes.
 *
 * <p>The environments of one body number their references alike. So a copy is one array, and a
 * merge passes over whatever neither path has touched.
 */
final class Environment {
  static final Environment UNREACHABLE = new Environment(Map.of(), new Local[0]);

  /** What a reference holds. */
  record Local(Reference reference, Type type, @Nullable Provenance provenance) {
    /** For two entries of one reference. Most are the very same, since environments share them. */
    @SuppressWarnings("ReferenceEquality")
    boolean isSameAs(@Nullable Local other) {
      return this == other
          || (other != null
              && type.equals(other.type)
              && Objects.equals(provenance, other.provenance));
    }

    Local withType(Type newType) {
      return new Local(reference, newType, provenance);
    }

    /** The expression that it still stands for. */
    Optional<Expr> source() {
      return provenance != null && provenance.node() instanceof Expr value
          ? Optional.of(value)
          : Optional.empty();
    }
  }

  private final Map<Reference, Integer> numbers;
  private final @Nullable Local[] locals;

  private Environment(Map<Reference, Integer> numbers, @Nullable Local[] locals) {
    this.numbers = numbers;
    this.locals = locals;
  }

  /** The start of a body. */
  static Environment empty() {
    return new Environment(new HashMap<>(), new Local[0]);
  }

  boolean isReachable() {
    return this != UNREACHABLE;
  }

  Optional<Local> get(Reference reference) {
    Integer number = numbers.get(reference);
    return Optional.ofNullable(number == null ? null : at(number));
  }

  Optional<Local> local(String name) {
    return get(new Reference.Name(name));
  }

  /** Never while the variable has no value. */
  Type typeOf(String name) {
    return local(name).map(Local::type).orElse(Types.NEVER);
  }

  /** Empty unless the expression is a reference of which something is known. */
  Optional<Type> typeOf(Expr expression) {
    return Reference.of(expression).flatMap(this::get).map(Local::type);
  }

  /** A new value: what was known through the old one no longer holds. */
  Environment assign(Local local) {
    return forget(local.reference()).put(local);
  }

  /** The same value, of which more is known. */
  Environment narrow(Reference reference, Type type) {
    Local known = get(reference).orElse(null);
    return put(known == null ? new Local(reference, type, null) : known.withType(type));
  }

  Environment unbind(Reference reference) {
    return forget(reference).rewrite(local -> local.reference().equals(reference) ? null : local);
  }

  /** Drops what is known of the attributes and items of a reference. */
  Environment forgetPartsOf(Reference owner) {
    return rewrite(local -> local.reference().isBelow(owner) ? null : local);
  }

  /** What holds after either of two paths. */
  Environment merge(Environment other, BinaryOperator<Type> join) {
    if (this == other || !isReachable() || !other.isReachable()) {
      return isReachable() ? this : other;
    }
    @Nullable Local[] merged = new Local[Math.max(locals.length, other.locals.length)];
    for (int i = 0; i < merged.length; i++) {
      merged[i] = either(at(i), other.at(i), join);
    }
    return new Environment(numbers, merged);
  }

  /** Whether a later state knows nothing else of what this one holds. */
  boolean agreesWith(Environment later) {
    for (int i = 0; i < locals.length; i++) {
      Local own = locals[i];
      if (own != null && !own.isSameAs(later.at(i))) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Local either(
      @Nullable Local one, @Nullable Local other, BinaryOperator<Type> join) {
    if (one == null || other == null) {
      // An attribute that only one path has narrowed has its declared type again.
      Local only = one == null ? other : one;
      return only != null && only.reference() instanceof Reference.Name ? only : null;
    } else if (one.isSameAs(other)) {
      return one;
    }
    Type type = one.type().equals(other.type()) ? one.type() : join.apply(one.type(), other.type());
    boolean isCommon = Objects.equals(one.provenance(), other.provenance());
    return new Local(one.reference(), type, isCommon ? one.provenance() : null);
  }

  private Environment forget(Reference assigned) {
    return rewrite(
        local -> {
          if (local.reference().isBelow(assigned)) {
            return null;
          }
          Provenance provenance = local.provenance();
          return provenance != null && provenance.dependsOn(assigned)
              ? new Local(local.reference(), local.type(), null)
              : local;
        });
  }

  private interface Rewrite {
    @Nullable Local apply(Local local);
  }

  @SuppressWarnings("ReferenceEquality") // The copy is put off until an entry is replaced.
  private Environment rewrite(Rewrite rewrite) {
    @Nullable Local[] changed = locals;
    for (int i = 0; i < locals.length; i++) {
      Local before = locals[i];
      Local after = before == null ? null : rewrite.apply(before);
      if (after != before) {
        changed = changed == locals ? locals.clone() : changed;
        changed[i] = after;
      }
    }
    return changed == locals ? this : new Environment(numbers, changed);
  }

  private Environment put(Local local) {
    if (!isReachable()) {
      return this;
    }
    int number = numbers.computeIfAbsent(local.reference(), unused -> numbers.size());
    @Nullable Local[] changed = Arrays.copyOf(locals, Math.max(locals.length, number + 1));
    changed[number] = local;
    return new Environment(numbers, changed);
  }

  private @Nullable Local at(int number) {
    return number < locals.length ? locals[number] : null;
  }
}
