package dev.stubtrace.inferrer.shorten;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.SharedBases;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.limit.Limit;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;

/** Keeps unions short enough to read. */
record Unions(Algebra algebra) {
  private static final int MAX_SIBLINGS = 2;

  Type shorten(Type union, Role role) {
    if (union.alternatives().contains(Types.OBJECT)) {
      return Types.OBJECT;
    } else if (union.alternatives().contains(Types.builtin("type"))
        && union.alternatives().stream().anyMatch(Type.ClassObject.class::isInstance)) {
      return shorten(PartialTypes.filter(union, one -> !(one instanceof Type.ClassObject)), role);
    }
    if (union.alternatives().stream().anyMatch(Type.Callable.class::isInstance)
        && union.alternatives().stream().anyMatch(ClassHierarchy::isPartial)) {
      Type merged =
          PartialTypes.mapAlternatives(
              union,
              one ->
                  one instanceof Type.Callable || ClassHierarchy.isPartial(one)
                      ? Types.ANY_FUNCTION
                      : one);
      return shorten(merged, role);
    }
    Type classObjects = PartialTypes.filter(union, Type.ClassObject.class::isInstance);
    Type classes = algebra.parts().at(classObjects, Content.RESULT);
    Type others =
        PartialTypes.filter(
            union, one -> !(one instanceof Type.ClassObject) && !isImplied(one, union));
    Role roleOfClasses = role == Role.PARAMETER ? Role.PART : role;
    Type shared =
        Types.union(withBases(others, role), Types.classObject(withBases(classes, roleOfClasses)));
    if (isTooLong(shared, role)) {
      return Types.ANY;
    }
    return role == Role.PARAMETER ? shared : asSequence(shared);
  }

  /** Who may get a list or a tuple of the same items can use only what the two share. */
  private Type asSequence(Type union) {
    List<Type> kinds = PartialTypes.informative(union);
    if (kinds.size() != 2
        || kinds.stream().noneMatch(one -> ClassHierarchy.isBuiltin(one, "list"))
        || kinds.stream().noneMatch(one -> ClassHierarchy.isBuiltin(one, "tuple"))) {
      return union;
    }
    Type item = algebra.parts().at(kinds.get(0), Content.ITEM);
    return item.equals(algebra.parts().at(kinds.get(1), Content.ITEM))
        ? PartialTypes.keepingNone(union, Types.typing("Sequence", item))
        : union;
  }

  private Type withBases(Type union, Role role) {
    return role == Role.PARAMETER
        ? union
        : algebra
            .bases()
            .collapse(union, base -> siblingsUnder(base, union) > mostListed(base, role));
  }

  private long siblingsUnder(Type.Instance base, Type union) {
    return union.alternatives().stream()
        .filter(one -> algebra.classes().derives(one, base.name()))
        .count();
  }

  private static int mostListed(Type.Instance base, Role role) {
    return role == Role.VALUE || !SharedBases.isPublic(base) ? MAX_SIBLINGS : 1;
  }

  /** Whether an abstract type beside it already says it. Text is named even so. */
  private boolean isImplied(Type type, Type union) {
    boolean isText = type.equals(Types.STR) || type.equals(Types.BYTES);
    return type instanceof Type.Instance
        && !isText
        && union.alternatives().stream().anyMatch(other -> isWiderAbstraction(other, type));
  }

  private boolean isWiderAbstraction(Type wider, Type type) {
    boolean isAbstract =
        wider instanceof Type.Instance named && named.name().module().equals("typing");
    return isAbstract
        && !wider.equals(type)
        && algebra.program().isAssignable(type, wider)
        && !algebra.program().isAssignable(wider, type);
  }

  private static boolean isTooLong(Type union, Role role) {
    long kinds =
        PartialTypes.informative(union).stream().map(Types::widenLiterals).distinct().count();
    boolean isRecursive = union.contains(Type.BackReference.class::isInstance);
    return (role == Role.PART && !isRecursive ? Limit.WRITTEN_ARGUMENT_UNION : Limit.WRITTEN_UNION)
        .isExceededBy(kinds);
  }
}
