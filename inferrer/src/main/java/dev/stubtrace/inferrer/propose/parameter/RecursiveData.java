package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.RecursiveAliases;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.ConstraintGraph;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.type.Type;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Offers a recursive alias for a value whose items the function hands back to itself. */
final class RecursiveData implements Rule {
  @Override
  public List<Proposal> propose(Bounds bounds) {
    if (bounds.kinds().stream().allMatch(one -> one.children().isEmpty())) {
      return List.of();
    }
    RecursiveAliases nests = new RecursiveAliases(bounds.algebra());
    boolean isDeep = nests.isDeep(bounds.plain());
    if (!isDeep && !bounds.isDispatchedOn()) {
      return List.of();
    }
    ConstraintGraph constraints = bounds.evidence().constraints();
    // A helper that walks any data does not make a flat collection nested.
    Predicate<Type> isWalkedByHelper =
        alias ->
            (isDeep || alias instanceof Type.Recursive)
                && bounds.constraints(Constraint.Handed.class).stream()
                    .anyMatch(handed -> takesOwnItems(handed.to(), constraints));
    String why = "its items have the types that it has";
    return nests.fold(bounds.plain(), bounds.nameHint()).stream()
        .filter(alias -> takesOwnItems(bounds.probe(), constraints) || isWalkedByHelper.test(alias))
        .map(alias -> bounds.exactly(alias, "recursive-alias", why))
        .toList();
  }

  private static boolean takesOwnItems(Probe probe, ConstraintGraph constraints) {
    return probe.isRoot()
        && Stream.of(Content.ITEM, Content.VALUE)
            .flatMap(step -> constraints.usesOf(probe.child(step)).stream())
            .anyMatch(use -> use.constraint().equals(new Constraint.Handed(probe)));
  }
}
