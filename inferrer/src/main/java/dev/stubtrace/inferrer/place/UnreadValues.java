package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Optional;

/** Keeps the data of one run out of the values of a mapping that the body only passes along. */
final class UnreadValues implements PlaceRule {
  @Override
  public Optional<Revision> apply(Type type, Place place) {
    Type mapping = ClassHierarchy.withoutKeys(PartialTypes.withoutNone(type));
    if (place.probe().isStarred()
        || type instanceof Type.TypedDict
        || !place.classes().isMapping(mapping)
        || place.binds(Content.VALUE)
        || !place.parts().at(mapping, Content.ITEM).equals(Types.STR)) {
      return Optional.empty();
    }
    Type held = place.parts().at(mapping, Content.VALUE);
    Place values = place.part(Content.VALUE);
    boolean isNested =
        held.alternatives().stream().anyMatch(place.classes()::isMapping)
            && !values.isReturned()
            && !values.has(Need.Tested.class);
    boolean isSample =
        values.uses().stream()
                .allMatch(
                    use -> use.need() instanceof Need.Escapes || use.need() instanceof Need.Handed)
            && !values.isReturned()
            && (place.escapes() || place.has(Need.Stored.class))
            && PartialTypes.informative(held).stream()
                .allMatch(
                    one ->
                        ClassHierarchy.isPlainData(one)
                            && !one.equals(Types.STR)
                            && !one.equals(Types.BYTES));
    return PartialTypes.isBlank(held)
            || !(isSample
                || (place.isIgnored() && !place.has(Need.Invocation.class))
                || (isNested && !values.hasDemands()))
        ? Optional.empty()
        : Revision.of(
            PartialTypes.keepingNone(
                type,
                place
                    .parts()
                    .map(mapping, (step, part) -> step.equals(Content.VALUE) ? Types.ANY : part)),
            "unread-values",
            "the body does not look at its values");
  }
}
