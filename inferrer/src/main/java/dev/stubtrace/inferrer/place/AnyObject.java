package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.Gaps;
import dev.stubtrace.inferrer.algebra.Opaque;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Takes any object where the body asks nothing of a value, and very different ones came. */
final class AnyObject implements PlaceRule {
  private static final int MIN_KINDS = 4;

  @Override
  public Optional<Revision> apply(Type type, Place place) {
    List<Type> kinds = Gaps.informative(type);
    boolean isVaried =
        kinds.size() >= MIN_KINDS
            || (!kinds.isEmpty() && kinds.stream().allMatch(Opaque::is))
            || (kinds.stream().anyMatch(Opaque::is) && !place.escapes());
    Probe probe = place.probe();
    if (!isVaried
        || kinds.stream()
            .anyMatch(one -> !place.admits(one, Types.OBJECT) && !isOnlyUnderTests(place))) {
      return Optional.empty();
    }
    boolean rejectsOthers =
        probe.isRoot()
            && place.isDispatchedOn()
            && !place
                .evidence()
                .specialize(
                    place.routine(), Map.of(probe.position(), Types.builtin("BaseException")))
                .canReturn();
    boolean asksNothing =
        place.uses().stream().noneMatch(Demands::isDemanding) || isOnlyUnderTests(place);
    return asksNothing && !rejectsOthers
        ? Revision.of(
            Types.OBJECT,
            "any-object",
            "many kinds of value came, and the body asks nothing of them")
        : Optional.empty();
  }

  /**
   * Whether each demand is made only of a value that an {@code isinstance} test has let through.
   */
  private static boolean isOnlyUnderTests(Place place) {
    Type tested =
        Types.union(place.needs(Need.Tested.class).stream().map(Need.Tested::type).toList());
    return place.isDispatchedOn()
        && place.uses().stream()
            .filter(Demands::isDemanding)
            .allMatch(
                use ->
                    use.seenAs().alternatives().stream()
                        .allMatch(one -> place.algebra().classes().overlaps(tested, one)));
  }
}
