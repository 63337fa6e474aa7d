package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Bodies;
import dev.stubtrace.inferrer.fact.Body;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.inferrer.fact.Use;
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
  public Optional<Revision> apply(Type type, Place place) {
    Probe probe = place.probe();
    boolean isNested = place.routine().enclosing().isPresent();
    if (!probe.isRoot() || probe.isStarred() || isNested) {
      return Optional.empty();
    }
    List<Type> tested = testedFor(place);
    List<Type> unseen =
        tested.stream()
            .filter(one -> !place.classes().overlaps(type, one) && isAccepted(one, place))
            .toList();
    Type seen = PartialTypes.mapAlternatives(type, one -> asTested(one, tested, place));
    Type widened = Types.union(seen, Types.union(unseen));
    return widened.equals(type)
        ? Optional.empty()
        : Revision.of(
            place.algebra().join(widened),
            "tested",
            "the body tests for these classes, and handles them");
  }

  private static List<Type> testedFor(Place place) {
    List<Use> uses = place.evidence().facts().directUsesOf(place.probe());
    List<Type> tested = Use.needs(uses, Need.Tested.class).stream().map(Need.Tested::type).toList();
    boolean tellsTextFromBytes = tested.contains(Types.STR) && convertsText(place);
    return Stream.concat(tested.stream(), Stream.of(Types.BYTES).filter(one -> tellsTextFromBytes))
        .filter(one -> !isAbstractNumber(one))
        .distinct()
        .filter(one -> !one.isDynamic() && !(one instanceof Type.None && isClearedLater(place)))
        .toList();
  }

  /** What is not text here is bytes, if the body encodes or decodes the argument. */
  private static boolean convertsText(Place place) {
    List<Expr.Name> reads = Bodies.readsOfArgument(place.routine(), place.probe().position());
    return FunctionBodies.own(place.routine().node(), Expr.Attribute.class).stream()
        .anyMatch(method -> method.attr().matches("(en|de)code") && reads.contains(method.value()));
  }

  /** A checker takes no number for one of these. The builtin that it means is tested for too. */
  private static boolean isAbstractNumber(Type type) {
    return type instanceof Type.Instance named && named.name().module().equals("numbers");
  }

  /** A test for None on an attribute is explained by the None that other code puts there. */
  private static boolean isClearedLater(Place place) {
    return place.needs(Need.Stored.class).stream()
        .anyMatch(
            stored -> PartialTypes.admitsNone(place.evidence().knowledge().typeOf(stored.slot())));
  }

  private static boolean isAccepted(Type tested, Place place) {
    Body body =
        place.evidence().specialize(place.routine(), Map.of(place.probe().position(), tested));
    return !(body.returned() instanceof Type.Never);
  }

  /** A class that came gives way to the first of its bases that the body tests for. */
  private static Type asTested(Type type, List<Type> tested, Place place) {
    if (!(type instanceof Type.Instance) || ClassHierarchy.isBuiltin(type, "bool")) {
      return type;
    }
    return tested.stream()
        .filter(base -> !base.equals(Types.OBJECT))
        .flatMap(base -> ClassHierarchy.nominal(base).stream())
        .<Type>flatMap(base -> place.classes().asAncestor(type, base.name()).stream())
        .filter(base -> place.admits(type, base))
        .findFirst()
        .orElse(type);
  }
}
