package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Lets a collection of a union take the narrower ones that calls passed. A mutable collection is
 * invariant: {@code list[int | str]} rejects a {@code list[int]}.
 */
final class MixedCollections implements PlaceRule {
  private static final Map<String, String> READ_ONLY_FORMS =
      Map.of("list", "Sequence", "set", "AbstractSet", "dict", "Mapping");

  @Override
  public Optional<Revision> apply(Type type, Bounds bounds) {
    if (bounds.probe().isStarred()) {
      return Optional.empty();
    }
    return Revision.of(
        PartialTypes.mapAlternatives(type, one -> withAnyKeys(loosened(one, bounds), bounds)),
        "covariant",
        "narrower collections came, which an invariant one would reject");
  }

  /** Even a read-only mapping is invariant in its keys. */
  private static Type withAnyKeys(Type type, Bounds bounds) {
    return type instanceof Type.Instance mapping
            && bounds.classes().isMapping(mapping)
            && !bounds.binds(Content.ITEM)
            && cameNarrower(mapping, Content.ITEM, bounds)
        ? withAny(mapping, Content.ITEM, bounds)
        : type;
  }

  private static Type withAny(Type.Instance collection, Step step, Bounds bounds) {
    return bounds.parts().map(collection, (at, part) -> at.equals(step) ? Types.ANY : part);
  }

  private static Type loosened(Type type, Bounds bounds) {
    Optional<Type.Instance> nominal = ClassHierarchy.nominal(type);
    if (type instanceof Type.TypedDict
        || nominal.isEmpty()
        || !bounds.classes().isMutableCollection(nominal.get())) {
      return type;
    }
    Type.Instance collection = nominal.get();
    Step step = bounds.classes().isMapping(type) ? Content.VALUE : Content.ITEM;
    Type held = bounds.parts().at(collection, step);
    boolean cameNarrower = cameNarrower(collection, step, bounds);
    if (bounds.binds(step)
        || !(cameNarrower
            || (step.equals(Content.ITEM) && PartialTypes.informative(held).size() > 1))) {
      return type;
    }
    return Optional.ofNullable(READ_ONLY_FORMS.get(collection.name().simpleName()))
        .flatMap(name -> bounds.classes().asAncestor(collection, QualifiedName.typing(name)))
        .filter(readOnly -> hasAllMembers(readOnly, collection, bounds))
        .map(Type.class::cast)
        .orElseGet(() -> cameNarrower ? withAny(collection, step, bounds) : type);
  }

  private static boolean cameNarrower(Type.Instance collection, Step step, Bounds bounds) {
    Type held = bounds.parts().at(collection, step);
    return held.contains(Type.Union.class::isInstance)
        && bounds.probe().isInParameter()
        && bounds.evidence().valuesOf(bounds.probe()).stream()
            .flatMap(value -> value.alternatives().stream())
            .filter(value -> bounds.classes().derives(value, collection.name()))
            .map(value -> bounds.parts().at(value, step))
            .anyMatch(
                seen ->
                    !(seen instanceof Type.Never) && !bounds.program().isAssignable(held, seen));
  }

  private static boolean hasAllMembers(Type readOnly, Type collection, Bounds bounds) {
    Predicate<String> isLost =
        name ->
            bounds.program().member(collection, name).isPresent()
                && bounds.program().member(readOnly, name).isEmpty();
    return bounds.uses().stream()
        .filter(use -> bounds.classes().overlaps(use.seenAs(), ClassHierarchy.bare(collection)))
        .flatMap(use -> use.constraint().member().stream())
        .noneMatch(isLost);
  }
}
