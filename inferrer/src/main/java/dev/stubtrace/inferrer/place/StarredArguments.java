package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;

/** Keeps what one run happened to pass out of the types of {@code *args} and {@code **kwargs}. */
final class StarredArguments implements PlaceRule {
  private static final List<String> RUNNING_THROUGH =
      List.of("__iter__", "items", "values", "popitem");

  @Override
  public Optional<Revision> apply(Type type, Bounds bounds) {
    if (!bounds.probe().isStarred() || type instanceof Type.TypedDict) {
      return Optional.empty();
    }
    boolean areKeywords = bounds.classes().isMapping(type);
    Step step = areKeywords ? Content.VALUE : Content.ITEM;
    Bounds values = bounds.part(step);
    if (!bounds.routine().touches(bounds.probe().position())) {
      boolean isFree = !bounds.evidence().overrides().isInFamily(bounds.routine());
      return holding(
          isFree ? Types.OBJECT : Types.ANY, areKeywords, "the body never looks at them");
    } else if (bounds.binds(step) || isUsedAlike(values, bounds, areKeywords)) {
      return Optional.empty();
    }
    return holding(Types.ANY, areKeywords, "they are forwarded, or each has a meaning of its own");
  }

  private static boolean isUsedAlike(Bounds values, Bounds whole, boolean areKeywords) {
    if (!areKeywords) {
      return values.isConstrained()
          || values.isDispatchedOn()
          || !(values.escapes() || whole.has(Constraint.Spread.class));
    }
    boolean isRunThrough =
        RUNNING_THROUGH.stream().anyMatch(method -> !whole.callsOf(method).isEmpty());
    boolean goesThroughKeys =
        whole.has(Constraint.Expected.class) && !whole.callsOf("__getitem__").isEmpty();
    return (isRunThrough || goesThroughKeys)
        && (values.isConstrained() || values.has(Constraint.Interpolated.class))
        && !whole.escapes();
  }

  private static Optional<Revision> holding(Type value, boolean areKeywords, String detail) {
    return Revision.of(
        areKeywords ? Types.dict(Types.STR, value) : Types.variadicTuple(value), "starred", detail);
  }
}
