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
  public Optional<Revision> apply(Type type, Place place) {
    if (place.probe().isStarred()) {
      return Optional.empty();
    }
    return Revision.of(
        PartialTypes.mapAlternatives(type, one -> withAnyKeys(loosened(one, place), place)),
        "covariant",
        "narrower collections came, which an invariant one would reject");
  }

  /** Even a read-only mapping is invariant in its keys. */
  private static Type withAnyKeys(Type type, Place place) {
    return type instanceof Type.Instance mapping
            && place.classes().isMapping(mapping)
            && !place.binds(Content.ITEM)
            && cameNarrower(mapping, Content.ITEM, place)
        ? withAny(mapping, Content.ITEM, place)
        : type;
  }

  private static Type withAny(Type.Instance collection, Step step, Place place) {
    return place.parts().map(collection, (at, part) -> at.equals(step) ? Types.ANY : part);
  }

  private static Type loosened(Type type, Place place) {
    Optional<Type.Instance> nominal = ClassHierarchy.nominal(type);
    if (type instanceof Type.TypedDict
        || nominal.isEmpty()
        || !place.classes().isMutableCollection(nominal.get())) {
      return type;
    }
    Type.Instance collection = nominal.get();
    Step step = place.classes().isMapping(type) ? Content.VALUE : Content.ITEM;
    Type held = place.parts().at(collection, step);
    boolean cameNarrower = cameNarrower(collection, step, place);
    if (place.binds(step)
        || !(cameNarrower
            || (step.equals(Content.ITEM) && PartialTypes.informative(held).size() > 1))) {
      return type;
    }
    return Optional.ofNullable(READ_ONLY_FORMS.get(collection.name().simpleName()))
        .flatMap(name -> place.classes().asAncestor(collection, QualifiedName.typing(name)))
        .filter(readOnly -> hasAllMembers(readOnly, collection, place))
        .map(Type.class::cast)
        .orElseGet(() -> cameNarrower ? withAny(collection, step, place) : type);
  }

  private static boolean cameNarrower(Type.Instance collection, Step step, Place place) {
    Type held = place.parts().at(collection, step);
    return held.contains(Type.Union.class::isInstance)
        && place.probe().isInParameter()
        && place.evidence().valuesOf(place.probe()).stream()
            .flatMap(value -> value.alternatives().stream())
            .filter(value -> place.classes().derives(value, collection.name()))
            .map(value -> place.parts().at(value, step))
            .anyMatch(
                seen -> !(seen instanceof Type.Never) && !place.program().isAssignable(held, seen));
  }

  private static boolean hasAllMembers(Type readOnly, Type collection, Place place) {
    Predicate<String> isLost =
        name ->
            place.program().member(collection, name).isPresent()
                && place.program().member(readOnly, name).isEmpty();
    return place.uses().stream()
        .filter(use -> place.classes().overlaps(use.seenAs(), ClassHierarchy.bare(collection)))
        .flatMap(use -> use.need().member().stream())
        .noneMatch(isLost);
  }
}
