package dev.stubtrace.inferrer.signature;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.code.Overrides;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.inferred.InferredSignature;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.stream.Stream;

/**
 * Makes a {@code singledispatch} function take any value, and whatever its implementations take.
 */
final class GenericFunctions implements SignatureRule {
  @Override
  public InferredSignature apply(InferredSignature signature, Routine routine, Evidence evidence) {
    List<Routine> implementations = evidence.overrides().implementationsOf(routine);
    if (implementations.isEmpty() || routine.argumentPositions().isEmpty()) {
      return signature;
    }
    Reason reason =
        new Reason("single-dispatch", "registered functions run in its place", routine.line());
    InferredSignature revised =
        signature.reviseParameter(routine.firstArgument(), Types.OBJECT, reason);
    for (int position = routine.firstArgument() + 1;
        position < routine.parameters().size();
        position++) {
      Slot.OfParameter slot = new Slot.OfParameter(routine, position);
      if (!routine.isVariadic(position)) {
        Stream<Type> taken =
            implementations.stream()
                .flatMap(one -> Overrides.counterpart(slot, one).stream())
                .map(evidence.solution()::typeOf);
        revised =
            revised.reviseParameter(
                position,
                PartialTypes.preferKnown(
                    evidence
                        .algebra()
                        .join(
                            Stream.concat(Stream.of(evidence.solution().typeOf(slot)), taken)
                                .toList())),
                reason);
      }
    }
    return revised.reviseResult(evidence.algebra().plain(evidence.resultOf(routine)), reason);
  }
}
