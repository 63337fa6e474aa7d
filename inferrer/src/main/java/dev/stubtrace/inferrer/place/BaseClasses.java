package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.Gaps;
import dev.stubtrace.inferrer.algebra.SharedBases;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import java.util.Optional;
import java.util.stream.Stream;

/** Widens classes to a base that has all the members which the body uses. */
final class BaseClasses implements PlaceRule {
  /** A longer list of subclasses says less than their base does, whatever the body needs. */
  private static final int MAX_LISTED = 4;

  @Override
  public Optional<Revision> apply(Type type, Place place) {
    SharedBases bases = new SharedBases(place.program());
    Type shared =
        bases.collapse(
            type, base -> subclassesOf(base, type, place).allMatch(one -> place.admits(one, base)));
    if (Gaps.informative(shared).size() > MAX_LISTED) {
      shared = bases.collapse(shared, any -> true);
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
        .filter(base -> place.evidence().codebase().holds(base.name()) || isException)
        .filter(base -> !base.name().simpleName().startsWith("_") && place.admits(type, base))
        .<Type>map(base -> base)
        .reduce((nearer, farther) -> farther)
        .orElse(type);
  }
}
