package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.Classes;
import dev.stubtrace.inferrer.algebra.Gaps;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.fact.Body;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.inferrer.fact.Use;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Takes the classes that the body tests for and goes on with, whether or not a call passed them.
 */
final class TestedTypes implements PlaceRule {
  @Override
  public Optional<Revision> apply(Type type, Place place) {
    Probe probe = place.probe();
    if (!probe.isRoot()
        || place.routine().isVariadic(probe.position())
        || place.routine().enclosing().isPresent()) {
      return Optional.empty();
    }
    List<Type> tested =
        place.evidence().facts().directUsesOf(probe).stream()
            .map(Use::need)
            .filter(need -> need instanceof Need.Tested)
            .map(need -> ((Need.Tested) need).type())
            .distinct()
            .filter(one -> !one.isDynamic() && !(one instanceof Type.None && isClearedLater(place)))
            .toList();
    Type unseen =
        Types.union(
            tested.stream()
                .filter(
                    one -> !place.algebra().classes().overlaps(type, one) && isAccepted(one, place))
                .toList());
    Type widened =
        Types.union(Gaps.mapAlternatives(type, one -> asTested(one, tested, place)), unseen);
    return widened.equals(type)
        ? Optional.empty()
        : Revision.of(
            place.algebra().join(widened),
            "tested",
            "the body tests for these classes, and handles them");
  }

  /** A test for None on an attribute is explained by the None that other code puts there. */
  private static boolean isClearedLater(Place place) {
    return place.needs(Need.Stored.class).stream()
        .anyMatch(stored -> Gaps.admitsNone(place.evidence().knowledge().typeOf(stored.slot())));
  }

  private static boolean isAccepted(Type tested, Place place) {
    Body body =
        place.evidence().specialize(place.routine(), Map.of(place.probe().position(), tested));
    return !(body.returned() instanceof Type.Never);
  }

  private static Type asTested(Type type, List<Type> tested, Place place) {
    return tested.stream()
        .filter(
            base ->
                type instanceof Type.Instance
                    && !base.equals(Types.OBJECT)
                    && !Classes.isBuiltin(type, "bool"))
        .flatMap(
            base ->
                Classes.nominal(base)
                    .flatMap(named -> place.algebra().classes().asAncestor(type, named.name()))
                    .stream())
        .filter(base -> place.admits(type, base))
        .<Type>map(base -> base)
        .findFirst()
        .orElse(type);
  }
}
