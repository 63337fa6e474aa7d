package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;

/** Takes any object where the body asks nothing of a value, and very different ones came. */
final class AnyObject implements PlaceRule {
  private static final int MIN_KINDS = 4;

  @Override
  public Optional<Revision> apply(Type type, Bounds bounds) {
    List<Type> kinds = PartialTypes.informative(type);
    if (!(areVaried(kinds) || isOnlyCounted(kinds, bounds) || isMixedCargo(kinds, bounds))
        || !asksNothing(kinds, bounds)
        || rejectsOthers(bounds)) {
      return Optional.empty();
    }
    boolean goesNowhere =
        !bounds.escapes() && !bounds.has(Constraint.Stored.class) && !bounds.isReturned();
    return Revision.of(
        goesNowhere ? Types.OBJECT : Types.ANY,
        "any-object",
        "the body asks nothing of these values");
  }

  /** The items of a collection that a function runs through without a look at any. */
  private static boolean isOnlyCounted(List<Type> kinds, Bounds bounds) {
    Probe probe = bounds.probe();
    if (!probe.path().equals(List.of(Content.ITEM))
        || probe.ancestor(0).isStarred()
        || !bounds.uses().isEmpty()) {
      return false;
    }
    Bounds whole = bounds.at(probe.ancestor(0));
    return !whole.callsOf("__iter__").isEmpty()
        && !whole.escapes()
        && !probe.occursIn(bounds.evidence().resultOf(bounds.routine()))
        && !whole.has(Constraint.Stored.class)
        && !whole.has(Constraint.Expected.class)
        && bounds.routine().owner().isEmpty()
        && kinds.stream().allMatch(bounds.classes()::isFromStub);
  }

  /** Two kinds of plain data are enough where nothing but another's code ever looks at them. */
  private static boolean isMixedCargo(List<Type> kinds, Bounds bounds) {
    return kinds.stream().filter(one -> !one.equals(Types.BYTES)).count() > 1
        && kinds.stream().allMatch(ClassHierarchy::isPlainData)
        && bounds.probe().isRoot()
        && (bounds.escapes() || bounds.has(Constraint.Stored.class))
        && !bounds.isDispatchedOn()
        && !bounds.isConstrained()
        && !bounds.has(Constraint.Compared.class)
        && !bounds.has(Constraint.Interpolated.class);
  }

  private static boolean areVaried(List<Type> kinds) {
    return kinds.size() >= MIN_KINDS || kinds.stream().anyMatch(Type.Opaque.class::isInstance);
  }

  private static boolean asksNothing(List<Type> kinds, Bounds bounds) {
    return isOnlyUnderTests(bounds)
        || (!bounds.isConstrained()
            && kinds.stream().allMatch(one -> bounds.admits(one, Types.OBJECT)));
  }

  /**
   * Whether each demand is made only of a value that an {@code isinstance} test has let through.
   */
  private static boolean isOnlyUnderTests(Bounds bounds) {
    Type tested =
        Types.union(
            bounds.constraints(Constraint.Tested.class).stream()
                .map(Constraint.Tested::type)
                .toList());
    return bounds.isDispatchedOn()
        && bounds.restrictingUses().stream()
            .flatMap(use -> use.seenAs().alternatives().stream())
            .allMatch(one -> bounds.classes().overlaps(tested, one));
  }

  private static boolean rejectsOthers(Bounds bounds) {
    Probe probe = bounds.probe();
    return probe.isRoot()
        && bounds.isDispatchedOn()
        && bounds.evidence().rejectsOtherClasses(probe);
  }
}
