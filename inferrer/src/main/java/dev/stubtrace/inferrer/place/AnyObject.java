package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;

/** Takes any object where the body asks nothing of a value, and very different ones came. */
final class AnyObject implements PlaceRule {
  private static final int MIN_KINDS = 4;

  @Override
  public Optional<Revision> apply(Type type, Place place) {
    List<Type> kinds = PartialTypes.informative(type);
    if (!areVaried(kinds, place) || !asksNothing(kinds, place) || rejectsOthers(place)) {
      return Optional.empty();
    }
    return Revision.of(
        Types.OBJECT, "any-object", "many kinds of value came, and the body asks nothing of them");
  }

  private static boolean areVaried(List<Type> kinds, Place place) {
    if (kinds.size() >= MIN_KINDS) {
      return true;
    }
    long opaque = kinds.stream().filter(Type.Opaque.class::isInstance).count();
    return opaque > 0 && (opaque == kinds.size() || !place.escapes());
  }

  private static boolean asksNothing(List<Type> kinds, Place place) {
    return isOnlyUnderTests(place)
        || (!place.hasDemands() && kinds.stream().allMatch(one -> place.admits(one, Types.OBJECT)));
  }

  /**
   * Whether each demand is made only of a value that an {@code isinstance} test has let through.
   */
  private static boolean isOnlyUnderTests(Place place) {
    Type tested =
        Types.union(place.needs(Need.Tested.class).stream().map(Need.Tested::type).toList());
    return place.isDispatchedOn()
        && place.demandingUses().stream()
            .flatMap(use -> use.seenAs().alternatives().stream())
            .allMatch(one -> place.classes().overlaps(tested, one));
  }

  private static boolean rejectsOthers(Place place) {
    Probe probe = place.probe();
    return probe.isRoot() && place.isDispatchedOn() && place.evidence().rejectsOtherClasses(probe);
  }
}
