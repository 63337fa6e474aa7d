package dev.stubtrace.inferrer.signature;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.constraint.Body;
import dev.stubtrace.inferrer.inferred.InferredSignature;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.observation.ObservedCall;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.stream.Stream;

/** Keeps {@code return None, None} apart where the items are None together, or none of them is. */
final class NoneTogether implements SignatureRule {
  @Override
  public InferredSignature apply(InferredSignature signature, Routine routine, Evidence evidence) {
    if (!(signature.result().type() instanceof Type.Tuple joined)
        || joined.items().size() < 2
        || !joined.items().stream().allMatch(NoneTogether::isOptional)
        || evidence.overrides().isInFamily(routine)) {
      return signature;
    }
    Stream<Type> written =
        evidence.constraints().bodyOf(routine).stream()
            .flatMap(body -> body.exits().stream())
            .map(Body.Exit::type);
    Stream<Type> seen =
        evidence.observations().accepted(routine).stream().map(ObservedCall::result);
    if (!Stream.concat(written, seen)
        .flatMap(type -> Probe.erase(type).alternatives().stream())
        .allMatch(NoneTogether::isAllOrNothing)) {
      return signature;
    }
    return signature.reviseResult(
        Types.union(joined.map(PartialTypes::withoutNone), joined.map(item -> Types.NONE)),
        new Reason(
            "none-together", "its items are None together, or none of them is", routine.line()));
  }

  private static boolean isOptional(Type item) {
    return PartialTypes.admitsNone(item) && !PartialTypes.isBlank(item);
  }

  private static boolean isAllOrNothing(Type result) {
    return result instanceof Type.Tuple tuple
        && (tuple.items().stream().allMatch(Types.NONE::equals)
            || tuple.items().stream().noneMatch(PartialTypes::admitsNone));
  }
}
