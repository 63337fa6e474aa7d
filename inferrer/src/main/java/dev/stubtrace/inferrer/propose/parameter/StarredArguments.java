package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;

/** Keeps what one run happened to pass out of the types of {@code *args} and {@code **kwargs}. */
final class StarredArguments implements Rule {
  private static final List<String> RUNNING_THROUGH =
      List.of("__iter__", "items", "values", "popitem");

  @Override
  public List<Proposal> propose(Bounds bounds) {
    if (!bounds.probe().isStarred()) {
      return List.of();
    }
    boolean areKeywords = bounds.classes().isMapping(bounds.plain());
    Step step = areKeywords ? Content.VALUE : Content.ITEM;
    if (bounds.isIgnored()) {
      Type value = bounds.isInFamily() ? Types.ANY : Types.OBJECT;
      return holding(value, bounds, "the body never looks at them");
    }
    return bounds.binds(step) || isUsedAlike(bounds.part(step), bounds, areKeywords)
        ? List.of()
        : holding(Types.ANY, bounds, "they are forwarded, or each has a meaning of its own");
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

  private static List<Proposal> holding(Type value, Bounds bounds, String why) {
    return List.of(
        bounds.exactly(((Slot.OfParameter) bounds.probe().root()).holding(value), "starred", why));
  }
}
