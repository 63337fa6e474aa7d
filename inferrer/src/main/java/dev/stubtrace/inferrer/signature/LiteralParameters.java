package dev.stubtrace.inferrer.signature;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.InferredSignature;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.limit.Limit;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.declared.LiteralValues;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Set;

/** Gives a Literal to a parameter that the body compares with constants, rejecting the rest. */
final class LiteralParameters implements SignatureRule {
  private static final Set<String> LOOKUPS = Set.of("__getattr__", "__getitem__");

  @Override
  public InferredSignature apply(InferredSignature signature, Routine routine, Evidence evidence) {
    // Python passes any name or key to a special method, and expects an error for a wrong one.
    if (routine.enclosing().isPresent() || LOOKUPS.contains(routine.name())) {
      return signature;
    }
    InferredSignature revised = signature;
    for (int position : routine.argumentPositions()) {
      Inferred parameter = revised.parameter(position);
      if (!parameter.isWritten() && !routine.isVariadic(position)) {
        Inferred closed = close(parameter, Probe.of(routine, position), evidence);
        revised = revised.withParameter(position, closed);
      }
    }
    return revised;
  }

  /** The constants that a parameter is compared with, here or in the functions that it goes to. */
  static List<Type.Literal> constantsOf(Probe probe, Type kind, Evidence evidence) {
    return Use.constraints(evidence.constraints().usesOf(probe), Constraint.Compared.class).stream()
        .map(Constraint.Compared::constant)
        .filter(constant -> constant.fallback().equals(kind))
        .distinct()
        .toList();
  }

  /** A value of a class that no comparison will name. */
  static Type.Literal strangerOf(Type.Instance kind) {
    return new Type.Literal(kind, kind.equals(Types.INT) ? "9".repeat(30) : "\0stranger");
  }

  private static Inferred close(Inferred parameter, Probe probe, Evidence evidence) {
    Inferred closed = parameter;
    for (Type.Instance kind : List.of(Types.STR, Types.BYTES, Types.INT)) {
      if (parameter.type().alternatives().contains(kind)) {
        closed = closeKind(closed, kind, probe, evidence);
      }
    }
    return closed;
  }

  private static Inferred closeKind(
      Inferred parameter, Type.Instance kind, Probe probe, Evidence evidence) {
    List<Type.Literal> named = constantsOf(probe, kind, evidence);
    if (named.isEmpty() || Limit.LITERAL_VALUES.isExceededBy(named.size())) {
      return parameter;
    }
    int line = probe.routine().line();
    if (named.size() > 1 && !evidence.accepts(probe, strangerOf(kind))) {
      List<Type.Literal> accepted =
          named.stream().filter(one -> evidence.accepts(probe, one)).toList();
      Reason reason = new Reason("literal", "the body rejects every other value", line);
      return accepted.isEmpty() ? parameter : narrow(parameter, kind, accepted, reason);
    } else if (isOnlyDefault(kind, named, probe, evidence)) {
      Reason reason =
          new Reason("literal", "the default is a marker that the body tests for", line);
      return narrow(parameter, kind, named, reason);
    }
    return parameter;
  }

  private static Inferred narrow(
      Inferred parameter, Type kind, List<Type.Literal> values, Reason reason) {
    Type literals = Types.union(values);
    Type type =
        PartialTypes.mapAlternatives(parameter.type(), one -> one.equals(kind) ? literals : one);
    return parameter.revise(type, reason);
  }

  /** As in {@code width="auto"}, where every call that chose a width passed a number. */
  private static boolean isOnlyDefault(
      Type kind, List<Type.Literal> named, Probe probe, Evidence evidence) {
    Expr value = probe.routine().defaultOf(probe.position());
    List<Type> seen = evidence.valuesOf(probe);
    return value != null
        && LiteralValues.of(value).filter(constant -> named.equals(List.of(constant))).isPresent()
        && !seen.contains(kind)
        && seen.stream().anyMatch(one -> !PartialTypes.isBlank(one));
  }
}
