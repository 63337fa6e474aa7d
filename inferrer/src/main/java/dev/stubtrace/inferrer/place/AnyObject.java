package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step.Content;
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
    if (!(areVaried(kinds) || isOnlyCounted(kinds, place) || isMixedCargo(kinds, place))
        || !asksNothing(kinds, place)
        || rejectsOthers(place)) {
      return Optional.empty();
    }
    boolean goesNowhere = !place.escapes() && !place.has(Need.Stored.class) && !place.isReturned();
    return Revision.of(
        goesNowhere ? Types.OBJECT : Types.ANY,
        "any-object",
        "the body asks nothing of these values");
  }

  /** The items of a collection that a function runs through without a look at any. */
  private static boolean isOnlyCounted(List<Type> kinds, Place place) {
    Probe probe = place.probe();
    if (!probe.path().equals(List.of(Content.ITEM))
        || probe.ancestor(0).isStarred()
        || !place.uses().isEmpty()) {
      return false;
    }
    Place whole = place.at(probe.ancestor(0));
    return !whole.callsOf("__iter__").isEmpty()
        && !whole.escapes()
        && !probe.occursIn(place.evidence().resultOf(place.routine()))
        && !whole.has(Need.Stored.class)
        && !whole.has(Need.Expected.class)
        && place.routine().owner().isEmpty()
        && kinds.stream().allMatch(place.classes()::isFromStub);
  }

  /** Two kinds of plain data are enough where nothing but another's code ever looks at them. */
  private static boolean isMixedCargo(List<Type> kinds, Place place) {
    return kinds.stream().filter(one -> !one.equals(Types.BYTES)).count() > 1
        && kinds.stream().allMatch(ClassHierarchy::isPlainData)
        && place.probe().isRoot()
        && (place.escapes() || place.has(Need.Stored.class))
        && !place.isDispatchedOn()
        && !place.hasDemands()
        && !place.has(Need.Compared.class)
        && !place.has(Need.Interpolated.class);
  }

  private static boolean areVaried(List<Type> kinds) {
    return kinds.size() >= MIN_KINDS || kinds.stream().anyMatch(Type.Opaque.class::isInstance);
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
