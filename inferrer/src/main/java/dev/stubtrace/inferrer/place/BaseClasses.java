package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.SharedBases;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.fact.Need;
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
  public Optional<Revision> apply(Type type, Place place) {
    Type widened = widen(type, place);
    return widened.equals(type)
        ? Optional.empty()
        : Revision.of(
            place.algebra().join(widened), "base-class", "the body needs only what the base has");
  }

  private static Type widen(Type type, Place place) {
    SharedBases bases = place.algebra().bases();
    Type shared = bases.collapse(type, base -> servesForSubclasses(base, type, place));
    if (PartialTypes.informative(shared).size() > MAX_LISTED) {
      shared = bases.collapse(shared);
    }
    Type based =
        place.hasDemands() || place.has(Need.Stored.class) || place.isIgnored()
            ? PartialTypes.mapAlternatives(shared, one -> topmost(one, place))
            : shared;
    return PartialTypes.mapAlternatives(
        based, one -> one instanceof Type.ClassObject made ? widenClass(made, based, place) : one);
  }

  /** What only some of the subclasses have, the code can only be asking of those. */
  private static boolean servesForSubclasses(Type.Instance base, Type type, Place place) {
    List<Type> siblings =
        type.alternatives().stream()
            .filter(one -> place.classes().derives(one, base.name()))
            .toList();
    return SharedBases.isPublic(base)
        && (siblings.stream().allMatch(one -> place.admits(one, base))
            || (!place.isDispatchedOn()
                && siblings.stream().anyMatch(one -> place.admits(one, base))));
  }

  /** A class stands for its base where an instance of that base would do too. */
  private static Type widenClass(Type.ClassObject made, Type whole, Place place) {
    return place.algebra().bases().basesOf(made.instance()).stream()
        .filter(base -> whole.alternatives().contains(base) && SharedBases.isPublic(base))
        .<Type>map(Type.ClassObject::new)
        .filter(base -> place.admits(made, base))
        .findFirst()
        .orElse(made);
  }

  /** One class stays that class, unless the body was plainly written for a base of it. */
  private static Type topmost(Type type, Place place) {
    if (type.equals(Types.BOOL)) {
      return type;
    }
    boolean isException = place.classes().derives(type, QualifiedName.builtin("BaseException"));
    Type topmost = type;
    for (Type.Instance base : place.algebra().bases().basesOf(type)) {
      boolean isMeant =
          isException
              || isPlainValueOf(type, base, place)
              || isUsedPolymorphically(base, place)
              || isAbstractBase(base, place)
              || isUtilityOver(base, place)
              || isOnlyPassedAs(base, place)
              || isLookedUpAmong(base, place);
      if (isMeant && SharedBases.isPublic(base) && place.admits(type, base)) {
        topmost = base;
      }
    }
    return topmost;
  }

  /** A base that leaves methods to its subclasses is there to be programmed against. */
  private static boolean isAbstractBase(Type.Instance base, Place place) {
    return place.has(Need.Stored.class)
        && place.evidence().codebase().definedIn(base.name().toString()).stream()
            .anyMatch(Routine::isPlaceholder);
  }

  private static boolean isUtilityOver(Type.Instance base, Place place) {
    return place.routine().owner().isEmpty()
        && place.evidence().codebase().holds(base.name())
        && !place.has(Need.Stored.class)
        && (place.hasDemands() || base.arguments().isEmpty());
  }

  /** Whether the declared parameters that it goes to name the base. */
  private static boolean isOnlyPassedAs(Type.Instance base, Place place) {
    return place.needs(Need.Expected.class).stream()
        .anyMatch(
            expected -> place.program().expand(expected.type()).alternatives().contains(base));
  }

  private static boolean isLookedUpAmong(Type.Instance base, Place place) {
    return place.needs(Need.Alongside.class).stream()
        .anyMatch(beside -> place.algebra().plain(beside.other()).alternatives().contains(base));
  }

  /** An enum member that is used as a number or as text. */
  private static boolean isPlainValueOf(Type type, Type base, Place place) {
    return (base.equals(Types.INT) || base.equals(Types.STR))
        && place.classes().infoOf(type).filter(ClassInfo::isEnum).isPresent()
        && place.needs(Need.Compared.class).stream()
            .allMatch(test -> test.constant().fallback().equals(base));
  }

  /** Whether the body calls a method of the base that its subclasses override. */
  private static boolean isUsedPolymorphically(Type.Instance base, Place place) {
    Evidence evidence = place.evidence();
    return place.needs(Need.Invocation.class).stream()
        .map(call -> base.name().member(call.method()).toString())
        .flatMap(dottedName -> evidence.codebase().named(dottedName).stream())
        .anyMatch(evidence.overrides()::isOverridden);
  }
}
