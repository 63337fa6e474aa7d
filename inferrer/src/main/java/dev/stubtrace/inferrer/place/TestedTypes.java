package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Bodies;
import dev.stubtrace.inferrer.constraint.Body;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.FunctionBodies;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Takes the classes that the body tests for and goes on with, whether or not a call passed them.
 */
final class TestedTypes implements PlaceRule {
  @Override
  public Optional<Revision> apply(Type type, Bounds bounds) {
    Probe probe = bounds.probe();
    boolean isNested = bounds.routine().enclosing().isPresent();
    if (!probe.isRoot() || probe.isStarred() || isNested) {
      return Optional.empty();
    }
    List<Type> tested = testedFor(bounds);
    List<Type> unseen =
        tested.stream()
            .filter(one -> !bounds.classes().overlaps(type, one) && isAccepted(one, bounds))
            .toList();
    Type seen = PartialTypes.mapAlternatives(type, one -> asTested(one, tested, bounds));
    Type widened = Types.union(seen, Types.union(unseen));
    return widened.equals(type)
        ? Optional.empty()
        : Revision.of(
            bounds.algebra().join(widened),
            "tested",
            "the body tests for these classes, and handles them");
  }

  private static List<Type> testedFor(Bounds bounds) {
    List<Use> uses = bounds.evidence().constraints().directUsesOf(bounds.probe());
    List<Type> tested =
        Use.constraints(uses, Constraint.Tested.class).stream()
            .map(Constraint.Tested::type)
            .toList();
    boolean tellsTextFromBytes = tested.contains(Types.STR) && convertsText(bounds);
    return Stream.concat(tested.stream(), Stream.of(Types.BYTES).filter(one -> tellsTextFromBytes))
        .filter(one -> !isAbstractNumber(one))
        .distinct()
        .filter(one -> !one.isDynamic() && !(one instanceof Type.None && isClearedLater(bounds)))
        .toList();
  }

  /** What is not text here is bytes, if the body encodes or decodes the argument. */
  private static boolean convertsText(Bounds bounds) {
    List<Expr.Name> reads = Bodies.readsOfArgument(bounds.routine(), bounds.probe().position());
    return FunctionBodies.own(bounds.routine().node(), Expr.Attribute.class).stream()
        .anyMatch(method -> method.attr().matches("(en|de)code") && reads.contains(method.value()));
  }

  /** A checker takes no number for one of these. The builtin that it means is tested for too. */
  private static boolean isAbstractNumber(Type type) {
    return type instanceof Type.Instance named && named.name().module().equals("numbers");
  }

  /** A test for None on an attribute is explained by the None that other code puts there. */
  private static boolean isClearedLater(Bounds bounds) {
    return bounds.constraints(Constraint.Stored.class).stream()
        .anyMatch(
            stored -> PartialTypes.admitsNone(bounds.evidence().solution().typeOf(stored.slot())));
  }

  private static boolean isAccepted(Type tested, Bounds bounds) {
    Body body =
        bounds.evidence().specialize(bounds.routine(), Map.of(bounds.probe().position(), tested));
    return !(body.returned() instanceof Type.Never);
  }

  /** A class that came gives way to the first of its bases that the body tests for. */
  private static Type asTested(Type type, List<Type> tested, Bounds bounds) {
    if (!(type instanceof Type.Instance) || ClassHierarchy.isBuiltin(type, "bool")) {
      return type;
    }
    return tested.stream()
        .filter(base -> !base.equals(Types.OBJECT))
        .flatMap(base -> ClassHierarchy.nominal(base).stream())
        .<Type>flatMap(base -> bounds.classes().asAncestor(type, base.name()).stream())
        .filter(base -> bounds.admits(type, base))
        .findFirst()
        .orElse(type);
  }
}
