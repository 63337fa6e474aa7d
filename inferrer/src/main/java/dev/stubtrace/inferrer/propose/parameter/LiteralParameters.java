package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.limit.Limit;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.declared.LiteralValues;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Offers a Literal for a parameter that the body compares with constants. */
public final class LiteralParameters implements Rule {
  private static final Set<String> LOOKUPS = Set.of("__getattr__", "__getitem__");

  @Override
  public List<Proposal> propose(Bounds bounds) {
    Probe probe = bounds.probe();
    // Python passes any name or key to a special method, and expects an error for a wrong one.
    if (!probe.isRoot()
        || bounds.routine().enclosing().isPresent()
        || LOOKUPS.contains(bounds.routine().name())) {
      return List.of();
    }
    return Stream.of(Types.STR, Types.BYTES, Types.INT)
        .filter(bounds.kinds()::contains)
        .flatMap(kind -> literalsFor(kind, bounds).stream())
        .toList();
  }

  /** The constants that a parameter is compared with, here or in the functions that it goes to. */
  public static List<Type.Literal> constantsOf(Probe probe, Type kind, Evidence evidence) {
    return Use.constraints(evidence.constraints().usesOf(probe), Constraint.Compared.class).stream()
        .map(Constraint.Compared::constant)
        .filter(constant -> constant.fallback().equals(kind))
        .distinct()
        .toList();
  }

  /** A value of a class that no comparison will name. */
  public static Type.Literal unnamedValueOf(Type.Instance kind) {
    return new Type.Literal(kind, kind.equals(Types.INT) ? "9".repeat(30) : "\0unnamed");
  }

  private static Optional<Proposal> literalsFor(Type.Instance kind, Bounds bounds) {
    Evidence evidence = bounds.evidence();
    Probe probe = bounds.probe();
    List<Type.Literal> named = constantsOf(probe, kind, evidence);
    if (named.isEmpty() || Limit.LITERAL_VALUES.isExceededBy(named.size())) {
      return Optional.empty();
    } else if (named.size() > 1 && !evidence.accepts(probe, unnamedValueOf(kind))) {
      Type accepted =
          Types.union(named.stream().filter(one -> evidence.accepts(probe, one)).toList());
      String why = "the body rejects every other value";
      return Optional.of(bounds.replacing(kind, accepted, "literal", why));
    }
    String why = "the default is a marker that the body tests for";
    return isOnlyDefault(kind, named, probe, evidence)
        ? Optional.of(bounds.replacing(kind, Types.union(named), "literal", why))
        : Optional.empty();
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
