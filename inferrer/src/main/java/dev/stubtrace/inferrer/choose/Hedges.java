package dev.stubtrace.inferrer.choose;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.observation.ObservedCall;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;

/** Leaves a public type open where it is more likely to reject correct code than to be right. */
final class Hedges {
  /** Callers stray even from a type that is as wide as its maintainer's. */
  private static final double LEAST_RISK = 0.2;

  /** What it is worth to keep a type that is right, against one that rejects too much. */
  private static final double WORTH = 2;

  private Hedges() {}

  /** {@code strictness} is the chance that the type rejects code which its maintainer's accepts. */
  static Optional<Type> of(
      Candidates candidates,
      Inferred chosen,
      double confidence,
      double strictness,
      Evidence evidence) {
    Slot slot = candidates.slot();
    Type type = chosen.type();
    if (!isPublic(slot)
        || !candidates.isMereSample()
        || chosen.isDocumented()
        || !type.variables().isEmpty()
        || type.alternatives().stream()
            .anyMatch(
                one ->
                    one.isDynamic() || one.equals(Types.OBJECT) || one instanceof Type.Unpacked)) {
      return Optional.empty();
    } else if (slot instanceof Slot.OfParameter) {
      return Optional.of(Types.union(type, Types.UNKNOWN))
          .filter(hedge -> strictness + LEAST_RISK > WORTH * confidence);
    }
    // A checker lets a client use X | Any as an X.
    return type instanceof Type.Union && strictness > WORTH * confidence
        ? Optional.of(Types.union(usualAlternative(slot, type, evidence), Types.ANY))
        : Optional.empty();
  }

  /** The one that most calls returned, and else the first. */
  private static Type usualAlternative(Slot slot, Type union, Evidence evidence) {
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

  private static boolean isPublic(Slot slot) {
    String name = slot.definition().simpleName();
    return (!name.startsWith("_") || name.endsWith("__"))
        && !(slot instanceof Slot.OfRoutine own && own.routine().enclosing().isPresent());
  }
}
