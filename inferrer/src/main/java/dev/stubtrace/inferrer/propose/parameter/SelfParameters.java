package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.propagate.Evidence;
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
    Evidence evidence = bounds.evidence();
    if (!bounds.probe().isRoot()
        || routine.firstArgument() == 0
        || routine.header().takesClass()
        || evidence.overrides().isInFamily(routine)
        || !bounds.isConstrained()) {
      return List.of();
    }
    List<Type> receivers = evidence.valuesOf(Probe.of(routine, 0));
    return Set.copyOf(receivers).size() > 1 && receivers.equals(evidence.valuesOf(bounds.probe()))
        ? List.of(
            bounds.exactly(
                routine.header().selfType(),
                "self",
                "the body works on it, and it always had the class of the receiver"))
        : List.of();
  }
}
