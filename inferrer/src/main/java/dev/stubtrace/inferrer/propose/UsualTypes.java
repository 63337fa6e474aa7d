package dev.stubtrace.inferrer.propose;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;

/** Offers the commonest types where nothing is known, for the model to judge by the name. */
public final class UsualTypes implements Rule {
  private static final List<Type> OF_PARAMETERS = List.of(Types.STR, Types.INT, Types.BOOL);
  private static final List<Type> OF_RESULTS =
      List.of(Types.STR, Types.INT, Types.BOOL, Types.NONE);

  @Override
  public List<Proposal> propose(Bounds bounds) {
    Probe probe = bounds.probe();
    if (!probe.isRoot()
        || probe.isStarred()
        || !bounds.kinds().isEmpty()
        || !PartialTypes.isOpen(bounds.plain())
        || !(probe.root() instanceof Slot.OfRoutine)) {
      return List.of();
    }
    return (probe.isInParameter() ? OF_PARAMETERS : OF_RESULTS)
        .stream()
            .map(one -> bounds.instead(one, "usual", "others like it often have " + one).asOption())
            .toList();
  }
}
