package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.SharedBases;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;

/** Widens classes to a base that has all the members which the body uses. */
final class BaseClasses implements PlaceRule {
  /** A longer list of subclasses says less than their base does, whatever the body needs. */
  private static final int MAX_LISTED = 4;

  @Override
  public Optional<Revision> apply(Type type, Bounds bounds) {
    Type widened = widen(type, bounds);
    return widened.equals(type)
        ? Optional.empty()
        : Revision.of(
            bounds.algebra().join(widened), "base-class", "the body needs only what the base has");
  }

  private static Type widen(Type type, Bounds bounds) {
    SharedBases bases = bounds.algebra().bases();
    Type shared = bases.collapse(type, base -> servesForSubclasses(base, type, bounds));
    if (PartialTypes.informative(shared).size() > MAX_LISTED) {
      shared = bases.collapse(shared);
    }
    Type based =
        bounds.isConstrained() || bounds.has(Constraint.Stored.class) || bounds.isIgnored()
            ? PartialTypes.mapAlternatives(shared, one -> topmost(one, bounds))
            : shared;
    return PartialTypes.mapAlternatives(
        based, one -> one instanceof Type.ClassObject made ? widenClass(made, based, bounds) : one);
  }

  /** What only some of the subclasses have, the code can only be asking of those. */
  private static boolean servesForSubclasses(Type.Instance base, Type type, Bounds bounds) {
    List<Type> siblings =
        type.alternatives().stream()
            .filter(one -> bounds.classes().derives(one, base.name()))
            .toList();
    return SharedBases.isPublic(base)
        && (siblings.stream().allMatch(one -> bounds.admits(one, base))
            || (!bounds.isDispatchedOn()
                && siblings.stream().anyMatch(one -> bounds.admits(one, base))));
  }

  /** A class stands for its base where an instance of that base would do too. */
  private static Type widenClass(Type.ClassObject made, Type whole, Bounds bounds) {
    return bounds.algebra().bases().basesOf(made.instance()).stream()
        .filter(base -> whole.alternatives().contains(base) && SharedBases.isPublic(base))
        .<Type>map(Type.ClassObject::new)
        .filter(base -> bounds.admits(made, base))
        .findFirst()
        .orElse(made);
  }

  /** One class stays that class, unless the body was plainly written for a base of it. */
  private static Type topmost(Type type, Bounds bounds) {
    if (type.equals(Types.BOOL)) {
      return type;
    }
    boolean isException = bounds.classes().derives(type, QualifiedName.builtin("BaseException"));
    Type topmost = type;
    for (Type.Instance base : bounds.algebra().bases().basesOf(type)) {
      boolean isMeant =
          isException
              || isPlainValueOf(type, base, bounds)
              || isUsedPolymorphically(base, bounds)
              || isAbstractBase(base, bounds)
              || isUtilityOver(base, bounds)
              || isOnlyPassedAs(base, bounds)
              || isLookedUpAmong(base, bounds);
      if (isMeant && SharedBases.isPublic(base) && bounds.admits(type, base)) {
        topmost = base;
      }
    }
    return topmost;
  }

  /** A base that leaves methods to its subclasses is there to be programmed against. */
  private static boolean isAbstractBase(Type.Instance base, Bounds bounds) {
    return bounds.has(Constraint.Stored.class)
        && bounds.evidence().codebase().definedIn(base.name().toString()).stream()
            .anyMatch(Routine::isPlaceholder);
  }

  private static boolean isUtilityOver(Type.Instance base, Bounds bounds) {
    return bounds.routine().owner().isEmpty()
        && bounds.evidence().codebase().holds(base.name())
        && !bounds.has(Constraint.Stored.class)
        && (bounds.isConstrained() || base.arguments().isEmpty());
  }

  /** Whether the declared parameters that it goes to name the base. */
  private static boolean isOnlyPassedAs(Type.Instance base, Bounds bounds) {
    return bounds.constraints(Constraint.Expected.class).stream()
        .anyMatch(
            expected -> bounds.program().expand(expected.type()).alternatives().contains(base));
  }

  private static boolean isLookedUpAmong(Type.Instance base, Bounds bounds) {
    return bounds.constraints(Constraint.Alongside.class).stream()
        .anyMatch(beside -> bounds.algebra().plain(beside.other()).alternatives().contains(base));
  }

  /** An enum member that is used as a number or as text. */
  private static boolean isPlainValueOf(Type type, Type base, Bounds bounds) {
    return (base.equals(Types.INT) || base.equals(Types.STR))
        && bounds.classes().infoOf(type).filter(ClassInfo::isEnum).isPresent()
        && bounds.constraints(Constraint.Compared.class).stream()
            .allMatch(test -> test.constant().fallback().equals(base));
  }

  /** Whether the body calls a method of the base that its subclasses override. */
  private static boolean isUsedPolymorphically(Type.Instance base, Bounds bounds) {
    Evidence evidence = bounds.evidence();
    return bounds.constraints(Constraint.Invocation.class).stream()
        .map(call -> base.name().member(call.method()).toString())
        .flatMap(dottedName -> evidence.codebase().named(dottedName).stream())
        .anyMatch(evidence.overrides()::isOverridden);
  }
}
