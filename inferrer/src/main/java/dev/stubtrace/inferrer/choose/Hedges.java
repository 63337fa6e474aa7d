package dev.stubtrace.inferrer.choose;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.client.ClientEvidence;
import dev.stubtrace.inferrer.client.ClientValues;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.confidence.Estimate;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.fit.Fit;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.observation.ObservedCall;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** Leaves a public type open where it is more likely to reject correct code than to be right. */
record Hedges(Evidence evidence, ClientEvidence clients) {
  /** Callers stray even from a type that is as wide as its maintainer's. */
  private static final double LEAST_RISK = 0.2;

  Optional<Type> of(Candidates candidates, Inferred chosen, Supplier<Estimate> estimate) {
    Slot slot = candidates.slot();
    Type type = chosen.type();
    if (!isPublic(slot)
        || !type.variables().isEmpty()
        || type.alternatives().stream()
            .anyMatch(
                one ->
                    one.isDynamic() || one.equals(Types.OBJECT) || one instanceof Type.Unpacked)) {
      return Optional.empty();
    }
    boolean isGuess = candidates.isMereSample() && !chosen.isDocumented();
    if (slot instanceof Slot.OfParameter parameter) {
      return (isGuess && estimate.get().worth() < LEAST_RISK && !isUnpacked(parameter))
              || rejectsClients(parameter, type)
          ? Optional.of(Types.union(type, Types.UNKNOWN))
          : Optional.empty();
    }
    // A checker lets a client use X | Any as an X.
    return isGuess && type instanceof Type.Union && estimate.get().worth() < 0
        ? Optional.of(Types.union(usualAlternative(slot, type), Types.ANY))
        : Optional.empty();
  }

  /** {@code x, y = point} bounds the value, although no member is used. */
  private boolean isUnpacked(Slot.OfParameter slot) {
    return evidence.constraints().directUsesOf(Probe.of(slot)).stream()
        .anyMatch(use -> use.constraint() instanceof Constraint.Unpacked && !use.isAttempted());
  }

  /**
   * A None is often only what a checker cannot rule out, as in {@code f(pattern.match(text))}, so
   * it counts only if most of the calls may pass it.
   */
  private boolean rejectsClients(Slot.OfParameter slot, Type type) {
    Fit fit = new Fit(evidence);
    List<Type> arguments = new ClientValues(evidence, clients).argumentsOf(slot);
    List<Type> rejected = arguments.stream().filter(one -> !fit.letsIn(one, type)).toList();
    return 2 * rejected.size() > arguments.size() + 1
        || rejected.stream().anyMatch(one -> !fit.letsIn(PartialTypes.withoutNone(one), type));
  }

  /** The one that most calls returned, and else the first. */
  private Type usualAlternative(Slot slot, Type union) {
    List<ObservedCall> calls =
        slot instanceof Slot.OfResult result
            ? evidence.observations().accepted(result.routine())
            : List.of();
    ToLongFunction<Type> frequency =
        one ->
            calls.stream()
                .filter(call -> evidence.algebra().holds(call.result(), one))
                .mapToLong(ObservedCall::count)
                .sum();
    return Collections.max(PartialTypes.informative(union), Comparator.comparingLong(frequency));
  }

  /** Whoever calls a nested function that is handed out needs its parameters to be open too. */
  private static boolean isPublic(Slot slot) {
    return (slot instanceof Slot.OfRoutine own && own.routine().enclosing().isPresent())
        ? slot instanceof Slot.OfParameter
        : !Definition.isPrivate(slot.definition().simpleName());
  }
}
