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
    if (!probe.isStarred()) {
      bounds
          .kinds(bounds.classes()::isMutableCollection)
          .forEach(seen -> proposals.addAll(widerForms(seen, bounds)));
    }
    return proposals;
  }

  private static List<Proposal> widerForms(Type seen, Bounds bounds) {
    Type.Instance collection = ClassHierarchy.nominal(seen).orElseThrow();
    boolean isMapping = bounds.classes().isMapping(seen);
    Step step = isMapping ? Content.VALUE : Content.ITEM;
    Type held = bounds.parts().at(collection, step);
    boolean cameNarrower = cameNarrower(held, bounds.probe().child(step), bounds);
    if (bounds.binds(step) || !(cameNarrower || (!isMapping && PartialTypes.isMixed(held)))) {
      return List.of();
    }
    List<Proposal> proposals = new ArrayList<>();
    Optional.ofNullable(READ_ONLY_FORMS.get(collection.name().simpleName()))
        .flatMap(name -> bounds.classes().asAncestor(collection, QualifiedName.typing(name)))
        .ifPresent(readOnly -> proposals.add(bounds.replacing(seen, readOnly, RULE, WHY)));
    // A body that tells the items apart is meant for a mixture, though none came.
    Bounds items = bounds.part(step);
    boolean areItemsUsed = !isMapping && !items.isDispatchedOn() && items.isConstrained();
    if (areItemsUsed) {
      proposals.add(bounds.replacing(seen, bounds.perCall(collection), RULE, WHY));
    }
    Type open = bounds.parts().with(collection, step, Types.ANY);
    proposals.add(
        bounds.replacing(seen, open, RULE, WHY).preferredIf(cameNarrower || areItemsUsed));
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
