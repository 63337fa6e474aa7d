package dev.stubtrace.inferrer.signature;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.finding.InferredSignature;
import dev.stubtrace.inferrer.finding.Reason;
import dev.stubtrace.inferrer.place.Demands;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Type;
import java.util.HashSet;
import java.util.List;

/**
 * Gives {@code Self} to a parameter that the body works on, and whose class followed the
 * receiver's.
 */
final class Peers implements SignatureRule {
  @Override
  public InferredSignature apply(InferredSignature signature, Routine routine, Evidence evidence) {
    if (routine.firstArgument() == 0
        || routine.header().takesClass()
        || !evidence.overrides().overridersOf(routine).isEmpty()
        || !evidence.overrides().basesOf(routine).isEmpty()) {
      return signature;
    }
    List<Type> receivers = evidence.valuesOf(Probe.of(routine, 0));
    InferredSignature revised = signature;
    for (int position : routine.argumentPositions()) {
      Probe probe = Probe.of(routine, position);
      boolean follows =
          new HashSet<>(receivers).size() > 1 && receivers.equals(evidence.valuesOf(probe));
      if (follows && evidence.facts().usesOf(probe).stream().anyMatch(Demands::isDemanding)) {
        Reason reason =
            new Reason(
                "self",
                "the body works on it, and it always had the class of the receiver",
                routine.line());
        revised =
            revised.withParameter(
                position, revised.parameter(position).revise(routine.header().selfType(), reason));
      }
    }
    return revised;
  }
}
