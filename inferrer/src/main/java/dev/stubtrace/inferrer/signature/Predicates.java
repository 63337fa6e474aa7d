package dev.stubtrace.inferrer.signature;

import dev.stubtrace.inferrer.algebra.Gaps;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.fact.Body;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.inferrer.fact.Use;
import dev.stubtrace.inferrer.finding.InferredSignature;
import dev.stubtrace.inferrer.finding.Reason;
import dev.stubtrace.inferrer.place.Demands;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes a TypeGuard of a function that is true only for an argument of some class. */
final class Predicates implements SignatureRule {
  @Override
  public InferredSignature apply(InferredSignature signature, Routine routine, Evidence evidence) {
    if (!signature.result().type().equals(Types.BOOL)
        || routine.argumentPositions().size() != 1
        || routine.isSpecialMethod()
        || routine.isAsync()
        || routine.enclosing().isPresent()
        || !evidence.overrides().overridersOf(routine).isEmpty()) {
      return signature;
    }
    int position = routine.firstArgument();
    List<Use> uses = evidence.facts().directUsesOf(Probe.of(routine, position));
    Optional<Use> test =
        uses.stream()
            .filter(
                use ->
                    use.need() instanceof Need.Tested tested
                        && !(tested.type() instanceof Type.None))
            .findFirst();
    if (test.isEmpty()
        || routine.isVariadic(position)
        || uses.subList(0, uses.indexOf(test.get())).stream().anyMatch(Demands::isDemanding)) {
      return signature;
    }
    Body body = evidence.specialize(routine, Map.of(position, Types.OBJECT));
    Type proven =
        evidence
            .algebra()
            .plain(Types.union(body.exits().stream().map(Body.Exit::provenIfTrue).toList()));
    boolean rejects =
        !evidence.specialize(routine, Map.of(position, Types.builtin("BaseException"))).canReturn();
    if (rejects || Gaps.isBlank(proven) || proven.alternatives().contains(Types.OBJECT)) {
      return signature;
    }
    Reason reason =
        new Reason(
            "type-guard", "it is true only where the isinstance tests pass", test.get().line());
    return signature
        .withParameter(position, signature.parameter(position).revise(Types.OBJECT, reason))
        .withResult(signature.result().revise(new Type.Guard(proven, false), reason));
  }
}
