package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.Gaps;
import dev.stubtrace.inferrer.algebra.SharedBases;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Optional;
import java.util.stream.Stream;

/** Widens classes to a base that has all the members which the body uses. */
final class BaseClasses implements PlaceRule {
  /** A longer list of subclasses says less than their base does, whatever the body needs. */
  private static final int MAX_LISTED = 4;

  @Override
  public Optional<Revision> apply(Type type, Place place) {
    SharedBases bases = place.algebra().bases();
    Type shared =
        bases.collapse(
            type,
            base ->
                SharedBases.isPublic(base)
                    && subclassesOf(base, type, place).allMatch(one -> place.admits(one, base)));
    if (Gaps.informative(shared).size() > MAX_LISTED) {
      shared = bases.collapse(shared);
    }
    boolean showsItsNeeds =
        !place.escapes() && place.uses().stream().anyMatch(Demands::isDemanding);
    Type widened =
        showsItsNeeds ? Gaps.mapAlternatives(shared, one -> topmost(one, bases, place)) : shared;
    return Revision.of(
            place.algebra().join(widened), "base-class", "the body needs only what the base has")
        .filter(revision -> !widened.equals(type));
  }

  private static Stream<Type> subclassesOf(Type.Instance base, Type type, Place place) {
    return type.alternatives().stream()
        .filter(one -> place.algebra().classes().derives(one, base.name()));
  }

  /** Within the project only: a library's base is seldom what its subclass was written for. */
  private static Type topmost(Type type, SharedBases bases, Place place) {
    boolean isException =
        place.algebra().classes().derives(type, QualifiedName.builtin("BaseException"));
    return bases.basesOf(type).stream()
        .filter(
            base ->
                place.evidence().codebase().holds(base.name())
                    || isException
                    || isPlainValueOf(type, base, place))
        .filter(base -> SharedBases.isPublic(base) && place.admits(type, base))
        .filter(
            base -> place.needs(Need.Stored.class).isEmpty() || isUsedPolymorphically(base, place))
        .<Type>map(base -> base)
        .reduce((nearer, farther) -> farther)
        .orElse(type);
  }

  /** An enum member that is used as a number or as text. */
  private static boolean isPlainValueOf(Type type, Type base, Place place) {
    return (base.equals(Types.INT) || base.equals(Types.STR))
        && place.algebra().classes().infoOf(type).filter(ClassInfo::isEnum).isPresent()
        && place.needs(Need.Compared.class).stream()
            .allMatch(test -> test.constant().fallback().equals(base));
  }

  /** An attribute keeps its class for other code to use, unless it is there to be exchanged. */
  private static boolean isUsedPolymorphically(Type.Instance base, Place place) {
    Evidence evidence = place.evidence();
    return place.needs(Need.Invocation.class).stream()
        .flatMap(
            call ->
                evidence.codebase().named(base.name().member(call.method()).toString()).stream())
        .anyMatch(method -> !evidence.overrides().overridersOf(method).isEmpty());
  }
}
