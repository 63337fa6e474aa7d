package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.type.Type;
import java.util.List;
import java.util.Set;

/**
 * Offers {@code Self} for a parameter that the body works on, and whose class followed the
 * receiver's.
 */
final class SelfParameters implements Rule {
  @Override
  public List<Proposal> propose(Bounds bounds) {
    Routine routine = bounds.routine();
    if (!bounds.probe().isRoot()
        || routine.firstArgument() == 0
        || routine.header().takesClass()
        || bounds.isInFamily()
        || !bounds.isConstrained()) {
      return List.of();
    }
    List<Type> receivers = bounds.evidence().valuesOf(Probe.of(routine, 0));
    String why = "the body works on it, and it always had the class of the receiver";
    return Set.copyOf(receivers).size() > 1 && receivers.equals(bounds.values())
        ? List.of(bounds.exactly(routine.header().selfType(), "self", why))
        : List.of();
  }
}
