package dev.stubtrace.inferrer.signature;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.inferred.InferredSignature;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Type;
import java.util.HashSet;
import java.util.List;

/**
 * Gives {@code Self} to a parameter that the body works on, and whose class followed the
 * receiver's.
 */
final class SelfParameters implements SignatureRule {
  @Override
  public InferredSignature apply(InferredSignature signature, Routine routine, Evidence evidence) {
    boolean takesInstance = routine.firstArgument() > 0 && !routine.header().takesClass();
    if (!takesInstance || evidence.overrides().isInFamily(routine)) {
      return signature;
    }
    List<Type> receivers = evidence.valuesOf(Probe.of(routine, 0));
    if (new HashSet<>(receivers).size() < 2) {
      return signature;
    }
    String detail = "the body works on it, and it always had the class of the receiver";
    Reason reason = new Reason("self", detail, routine.line());
    InferredSignature revised = signature;
    for (int position : routine.argumentPositions()) {
      Probe probe = Probe.of(routine, position);
      boolean follows = receivers.equals(evidence.valuesOf(probe));
      if (follows && evidence.constraints().usesOf(probe).stream().anyMatch(Use::restrictsType)) {
        revised = revised.reviseParameter(position, routine.header().selfType(), reason);
      }
    }
    return revised;
  }
}
