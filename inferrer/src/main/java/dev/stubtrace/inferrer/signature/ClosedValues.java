package dev.stubtrace.inferrer.signature;

import dev.stubtrace.inferrer.algebra.Gaps;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.inferrer.finding.Inferred;
import dev.stubtrace.inferrer.finding.InferredSignature;
import dev.stubtrace.inferrer.finding.Reason;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.declared.LiteralValues;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Gives a Literal to a parameter that the body compares with constants, rejecting the rest. */
final class ClosedValues implements SignatureRule {
  private static final int MAX_VALUES = 12;

  @Override
  public InferredSignature apply(InferredSignature signature, Routine routine, Evidence evidence) {
    InferredSignature revised = signature;
    for (int position : routine.argumentPositions()) {
      Inferred parameter = revised.parameter(position);
      if (!parameter.isWritten()
          && !routine.isVariadic(position)
          && routine.enclosing().isEmpty()) {
        revised =
            revised.withParameter(
                position, close(parameter, Probe.of(routine, position), evidence));
      }
    }
    return revised;
  }

  /** The constants that a parameter is compared with, here or in the functions that it goes to. */
  static List<Type.Literal> constantsOf(Probe probe, Evidence evidence) {
    return evidence.facts().usesOf(probe).stream()
        .filter(use -> use.need() instanceof Need.Compared)
        .map(use -> ((Need.Compared) use.need()).constant())
        .distinct()
        .toList();
  }

  /** A value of a class that no comparison will name. */
  static Type.Literal strangerOf(Type.Instance kind) {
    return new Type.Literal(kind, kind.equals(Types.INT) ? "9".repeat(30) : "\0stranger");
  }

  private static Inferred close(Inferred parameter, Probe probe, Evidence evidence) {
    Routine routine = evidence.routineOf(probe);
    List<Type.Literal> constants = constantsOf(probe, evidence);
    Predicate<Type> isAccepted =
        value -> evidence.specialize(routine, Map.of(probe.position(), value)).canReturn();
    Inferred closed = parameter;
    for (Type.Instance kind : List.of(Types.STR, Types.BYTES, Types.INT)) {
      List<Type.Literal> named =
          constants.stream().filter(one -> one.fallback().equals(kind)).toList();
      if (named.isEmpty()
          || named.size() > MAX_VALUES
          || !parameter.type().alternatives().contains(kind)) {
        continue;
      }
      boolean isClosed = named.size() > 1 && !isAccepted.test(strangerOf(kind));
      List<Type.Literal> accepted =
          isClosed
              ? named.stream().filter(isAccepted).toList()
              : isOnlyDefault(kind, named, probe, evidence) ? named : List.of();
      if (!accepted.isEmpty()) {
        Type type =
            Gaps.mapAlternatives(
                closed.type(), one -> one.equals(kind) ? Types.union(accepted) : one);
        closed =
            closed.revise(
                type,
                new Reason(
                    "literal",
                    isClosed
                        ? "the body rejects every other value"
                        : "the default is a marker that the body tests for",
                    routine.line()));
      }
    }
    return closed;
  }

  /** As in {@code width="auto"}, where every call that chose a width passed a number. */
  private static boolean isOnlyDefault(
      Type kind, List<Type.Literal> named, Probe probe, Evidence evidence) {
    Expr value = evidence.routineOf(probe).parameters().get(probe.position()).defaultValue();
    List<Type> seen = evidence.valuesOf(probe);
    return value != null
        && LiteralValues.of(value).filter(constant -> named.equals(List.of(constant))).isPresent()
        && !seen.contains(kind)
        && seen.stream().anyMatch(one -> !Gaps.isBlank(one));
  }
}
