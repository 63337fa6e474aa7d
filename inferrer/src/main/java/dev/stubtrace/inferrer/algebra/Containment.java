package dev.stubtrace.inferrer.algebra;

import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Whether a type holds some values. This is laxer than assignability, because the type of a value
 * is a sample: a list of ints is a list of floats, and a string from a trace may be any literal.
 */
public final class Containment {
  private final Algebra algebra;

  /** The questions under way. One that comes up again, as in a recursive alias, counts as true. */
  private final Set<List<Type>> underway = new HashSet<>();

  public Containment(Algebra algebra) {
    this.algebra = algebra;
  }

  public boolean holds(Type values, Type declared) {
    List<Type> question = List.of(values, declared);
    if (values.equals(declared) || !underway.add(question)) {
      return true;
    }
    boolean holds = outside(values, declared) instanceof Type.Never;
    underway.remove(question);
    return holds;
  }

  /** The alternatives that the declared type does not hold. */
  public Type outside(Type values, Type declared) {
    List<Type> allowed = algebra.opened(declared);
    return Types.union(
        algebra.opened(values).stream()
            .filter(value -> allowed.stream().noneMatch(one -> holdsOne(value, one)))
            .toList());
  }

  private boolean holdsOne(Type value, Type declared) {
    // The class of a test's stand-in, a function's calls and a dict's keys say too little to judge.
    if (value.isDynamic()
        || value instanceof Type.Recursive
        || (value instanceof Type.Opaque && !value.equals(Types.BARE_OBJECT))) {
      return true;
    } else if (declared instanceof Type.Callable) {
      return !algebra.cache().signaturesOf(value).isEmpty();
    } else if (declared instanceof Type.Keyed) {
      return ClassHierarchy.isBuiltin(value, "dict");
    } else if (declared instanceof Type.Protocol protocol) {
      return protocol.members().stream()
          .allMatch(
              member -> member.kind() != Type.Protocol.Kind.METHOD || has(value, member.name()));
    } else if (declared instanceof Type.Literal literal) {
      return value.equals(literal) || value.equals(literal.fallback());
    } else if (declared instanceof Type.Guard) {
      return holds(value, Types.BOOL);
    } else if (declared instanceof Type.Self self) {
      return holds(ClassHierarchy.withoutSelf(value), self.owner());
    } else if (declared instanceof Type.ClassObject wanted) {
      return value instanceof Type.ClassObject given
          ? holds(given.instance(), wanted.instance())
          : value.equals(Types.TYPE);
    } else if (declared instanceof Type.Tuple wanted) {
      return value instanceof Type.Tuple given
          ? allHold(given.items(), wanted.items())
          : ClassHierarchy.isBuiltin(value, "tuple");
    }
    Type plain = ClassHierarchy.withoutKeys(value);
    return algebra.cache().isAssignable(plain, declared)
        || (declared instanceof Type.Instance wanted && holdsAsInstance(plain, wanted));
  }

  private boolean has(Type value, String member) {
    return algebra.cache().hasMember(ClassHierarchy.withoutKeys(value), member);
  }

  private boolean holdsAsInstance(Type value, Type.Instance wanted) {
    if (Generators.mayBeOne(value) && wanted.name().qualname().endsWith("Generator")) {
      return holds(((Type.Instance) value).argument(0), wanted.argument(0));
    }
    return (algebra.classes().isNewType(wanted) && algebra.classes().isInstance(wanted, value))
        || (algebra.classes().isTypedDict(wanted) && ClassHierarchy.isBuiltin(value, "dict"))
        || (value instanceof Type.Callable
            && algebra.classes().isProtocol(wanted)
            && has(wanted, "__call__"))
        || algebra
            .cache()
            .viewAs(value, wanted.name())
            .filter(view -> fits(view, wanted))
            .isPresent();
  }

  private boolean fits(Type.Instance view, Type.Instance wanted) {
    return wanted.arguments().isEmpty()
        || view.arguments().isEmpty()
        || allHold(view.arguments(), wanted.arguments());
  }

  private boolean allHold(List<Type> values, List<Type> declared) {
    return values.size() == declared.size()
        && IntStream.range(0, values.size()).allMatch(i -> holds(values.get(i), declared.get(i)));
  }
}
