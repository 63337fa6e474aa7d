package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.fact.Body;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Adds the types that the body tests for and goes on with, although no call passed them. */
final class TestedTypes implements PlaceRule {
  @Override
  public Optional<Revision> apply(Type type, Place place) {
    Probe probe = place.probe();
    if (!probe.isRoot()
        || place.routine().isVariadic(probe.position())
        || place.routine().enclosing().isPresent()) {
      return Optional.empty();
    }
    List<Type> accepted =
        place.evidence().facts().directUsesOf(probe).stream()
            .filter(use -> use.need() instanceof Need.Tested)
            .map(use -> ((Need.Tested) use.need()).type())
            .distinct()
            .filter(
                tested -> !tested.isDynamic() && !place.algebra().classes().overlaps(type, tested))
            .filter(tested -> isAccepted(tested, place))
            .toList();
    return accepted.isEmpty()
        ? Optional.empty()
        : Revision.of(
            place.algebra().join(type, Types.union(accepted)),
            "tested",
            "the body also handles " + Types.union(accepted));
  }

  private static boolean isAccepted(Type tested, Place place) {
    Body body =
        place.evidence().specialize(place.routine(), Map.of(place.probe().position(), tested));
    return body.exits().stream().anyMatch(exit -> !(exit.type() instanceof Type.Never));
  }
}
