package dev.stubtrace.inferrer.signature;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Flow;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.InferredSignature;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.limit.Limit;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Splits a signature where the body branches on an argument, and the result follows the branch.
 *
 * @param asResult makes an annotation of what the body gives, which may hold probes
 */
public record Overloads(
    Evidence evidence, Routine routine, InferredSignature signature, UnaryOperator<Type> asResult) {

  /** Splits on the first parameter that the result follows, and else gives the one signature. */
  public List<InferredSignature> split() {
    if (!mayBeOverloaded()) {
      return List.of(signature);
    }
    return routine
        .arguments()
        .filter(slot -> !routine.isVariadic(slot.position()))
        .filter(slot -> !signature.parameter(slot.position()).isWritten())
        .map(this::splitOn)
        .filter(overloads -> overloads.size() > 1)
        .findFirst()
        .orElse(List.of(signature));
  }

  private boolean resultMayVary() {
    Type result = signature.result().type();
    // A client that could not use the result of an overload has had the whole result opened.
    return result.contains(Type.Union.class::isInstance)
        && signature.result().reasons().stream().noneMatch(one -> one.rule().equals(Reason.CLIENT))
        && !result.contains(Type.Variable.class::isInstance)
        && !PartialTypes.containsOutsideSignatures(result, Type.Unknown.class::isInstance);
  }

  private boolean mayBeOverloaded() {
    return !signature.result().isWritten()
        && !evidence.overrides().isInFamily(routine)
        && !routine.header().isAccessor()
        && !routine.isGenerator()
        && routine.enclosing().isEmpty();
  }

  private List<InferredSignature> splitOn(Slot.OfParameter slot) {
    Type declared = signature.parameter(slot.position()).type();
    List<OverloadCases.Case> cases = casesOf(slot, declared);
    if (cases.size() < 2 || Limit.OVERLOADS.isExceededBy(cases.size())) {
      return List.of();
    }
    List<InferredSignature> overloads = new ArrayList<>();
    boolean isDefaultTaken = false;
    for (OverloadCases.Case one : cases) {
      if (!one.isCatchAll()) {
        boolean takesDefault = !isDefaultTaken && takesDefault(slot, one.argument());
        isDefaultTaken |= takesDefault;
        overloads.add(overload(slot, one, takesDefault));
      }
    }
    // A caller may pass a plain bool or str, which matches no literal.
    if (declared.equals(Types.BOOL) || cases.stream().anyMatch(OverloadCases.Case::isCatchAll)) {
      OverloadCases.Case fallback = new OverloadCases.Case(declared, signature.result().type());
      overloads.add(overload(slot, fallback, !isDefaultTaken));
    }
    return overloads;
  }

  private List<OverloadCases.Case> casesOf(Slot.OfParameter slot, Type declared) {
    List<OverloadCases.Case> ofDecorator =
        slot.position() == routine.firstArgument()
            ? OptionalDecorators.casesOf(Probe.of(slot), declared, evidence)
            : List.of();
    return ofDecorator.isEmpty() && (resultMayVary() || OverloadCases.isIndex(declared))
        ? new OverloadCases(evidence, slot, declared, asResult).find()
        : ofDecorator;
  }

  private boolean takesDefault(Slot.OfParameter slot, Type argument) {
    return evidence
        .constraints()
        .typesInto(slot, Flow.Kind.DEFAULT)
        .anyMatch(value -> evidence.program().isAssignable(Probe.erase(value), argument));
  }

  private InferredSignature overload(
      Slot.OfParameter slot, OverloadCases.Case one, boolean takesDefault) {
    String detail = "the body branches on " + slot.parameter().name();
    Reason reason = new Reason("overload", detail, routine.line());
    List<Inferred> parameters = new ArrayList<>(signature.parameters());
    parameters.set(slot.position(), parameters.get(slot.position()).revise(one.argument(), reason));
    Inferred result = signature.result().revise(one.result(), reason);
    Set<Integer> withoutDefault = takesDefault ? Set.of() : Set.of(slot.position());
    return new InferredSignature(parameters, result, withoutDefault);
  }
}
