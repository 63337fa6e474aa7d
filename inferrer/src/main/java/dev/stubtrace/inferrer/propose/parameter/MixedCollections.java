package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Lets a collection of a union take the narrower ones that calls passed. A mutable collection is
 * invariant: {@code list[int | str]} rejects a {@code list[int]}. So are the keys of any mapping.
 */
final class MixedCollections implements Rule {
  private static final String RULE = "covariant";
  private static final String WHY =
      "narrower collections came, which an invariant one would reject";
  private static final Map<String, String> READ_ONLY_FORMS =
      Map.of("list", "Sequence", "set", "AbstractSet", "dict", "Mapping");

  @Override
  public List<Proposal> propose(Bounds bounds) {
    Probe probe = bounds.probe();
    List<Proposal> proposals = new ArrayList<>();
    if (probe.endsIn(Content.ITEM)
        && bounds.evidence().typeOf(probe.parent()).alternatives().stream()
            .anyMatch(bounds.classes()::isMapping)
        && (bounds.kinds().size() > 1 || cameNarrower(bounds.plain(), probe, bounds))) {
      proposals.add(bounds.exactly(Types.ANY, RULE, WHY));
    }
    for (Type seen :
        bounds.kinds(one -> !probe.isStarred() && bounds.classes().isMutableCollection(one))) {
      Type.Instance collection = ClassHierarchy.nominal(seen).orElseThrow();
      Step step = bounds.classes().isMapping(seen) ? Content.VALUE : Content.ITEM;
      Type held = bounds.parts().at(collection, step);
      boolean cameNarrower = cameNarrower(held, probe.child(step), bounds);
      if (!bounds.binds(step)
          && (cameNarrower
              || (step.equals(Content.ITEM) && PartialTypes.informative(held).size() > 1))) {
        Optional.ofNullable(READ_ONLY_FORMS.get(collection.name().simpleName()))
            .flatMap(name -> bounds.classes().asAncestor(collection, QualifiedName.typing(name)))
            .ifPresent(
                readOnly -> proposals.add(bounds.replacing(List.of(seen), readOnly, RULE, WHY)));
        // A body that tells the items apart is meant for a mixture, though none came.
        boolean areItemsUsed =
            !bounds.part(step).isDispatchedOn()
                && step.equals(Content.ITEM)
                && bounds.part(step).isConstrained();
        if (areItemsUsed) {
          proposals.add(bounds.replacing(List.of(seen), bounds.perCall(collection), RULE, WHY));
        }
        Type ofAnything =
            bounds.parts().map(collection, (at, part) -> at.equals(step) ? Types.ANY : part);
        proposals.add(
            bounds
                .replacing(List.of(seen), ofAnything, RULE, WHY)
                .preferredIf(cameNarrower || areItemsUsed));
      }
    }
    return proposals;
  }

  private static boolean cameNarrower(Type held, Probe part, Bounds bounds) {
    return held.contains(Type.Union.class::isInstance)
        && bounds.evidence().valuesOf(part).stream()
            .anyMatch(
                seen ->
                    !(seen instanceof Type.Never)
                        && !bounds.algebra().cache().isAssignable(held, seen));
  }
}
