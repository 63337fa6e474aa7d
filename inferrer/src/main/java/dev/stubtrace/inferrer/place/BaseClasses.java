package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.SharedBases;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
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
    return place.showsItsNeeds()
        ? PartialTypes.mapAlternatives(shared, one -> topmost(one, place))
        : shared;
  }

  private static boolean servesForSubclasses(Type.Instance base, Type type, Place place) {
    return SharedBases.isPublic(base)
        && type.alternatives().stream()
            .filter(one -> place.classes().derives(one, base.name()))
            .allMatch(one -> place.admits(one, base));
  }

  /** Within the project only: a library's base is seldom what its subclass was written for. */
  private static Type topmost(Type type, Place place) {
    boolean isException = place.classes().derives(type, QualifiedName.builtin("BaseException"));
    boolean isStored = place.has(Need.Stored.class);
    Type topmost = type;
    for (Type.Instance base : place.algebra().bases().basesOf(type)) {
      boolean isCandidate =
          place.evidence().codebase().holds(base.name())
              || isException
              || isPlainValueOf(type, base, place);
      boolean serves = isCandidate && SharedBases.isPublic(base) && place.admits(type, base);
      if (serves && (!isStored || isUsedPolymorphically(base, place))) {
        topmost = base;
      }
    }
    return topmost;
  }

  /** An enum member that is used as a number or as text. */
  private static boolean isPlainValueOf(Type type, Type base, Place place) {
    return (base.equals(Types.INT) || base.equals(Types.STR))
        && place.classes().infoOf(type).filter(ClassInfo::isEnum).isPresent()
        && place.needs(Need.Compared.class).stream()
            .allMatch(test -> test.constant().fallback().equals(base));
  }

  /** An attribute keeps its class for other code to use, unless it is there to be exchanged. */
  private static boolean isUsedPolymorphically(Type.Instance base, Place place) {
    Evidence evidence = place.evidence();
    return place.needs(Need.Invocation.class).stream()
        .map(call -> base.name().member(call.method()).toString())
        .flatMap(dottedName -> evidence.codebase().named(dottedName).stream())
        .anyMatch(evidence.overrides()::isOverridden);
  }
}
