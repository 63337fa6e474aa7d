package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.RecursiveAliases;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.ConstraintGraph;
import dev.stubtrace.python.type.Type;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives a recursive alias to a value whose items the function hands back to itself. */
final class RecursiveData implements PlaceRule {
  @Override
  public Optional<Revision> apply(Type type, Bounds bounds) {
    RecursiveAliases nests = new RecursiveAliases(bounds.algebra());
    return nests
        .fold(type, bounds.nameHint())
        .filter(alias -> recurses(bounds) && (nests.isDeep(type) || bounds.isDispatchedOn()))
        .map(
            alias ->
                new Revision(alias, "recursive-alias", "its items have the types that it has"));
  }

  /** Here, or in a function that the value is handed to. */
  private static boolean recurses(Bounds bounds) {
    ConstraintGraph constraints = bounds.evidence().constraints();
    return takesOwnItems(bounds.probe(), constraints)
        || bounds.constraints(Constraint.Handed.class).stream()
            .anyMatch(handed -> takesOwnItems(handed.to(), constraints));
  }

  private static boolean takesOwnItems(Probe probe, ConstraintGraph constraints) {
    return probe.isRoot()
        && Stream.of(Content.ITEM, Content.VALUE)
            .flatMap(step -> constraints.usesOf(probe.child(step)).stream())
            .anyMatch(use -> use.constraint().equals(new Constraint.Handed(probe)));
  }
}
