package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Optional;

/** Keeps the data of one run out of the values of a mapping that the body only passes along. */
final class UnreadValues implements PlaceRule {
  @Override
  public Optional<Revision> apply(Type type, Bounds bounds) {
    Type mapping = ClassHierarchy.withoutKeys(PartialTypes.withoutNone(type));
    if (bounds.probe().isStarred()
        || type instanceof Type.TypedDict
        || !bounds.classes().isMapping(mapping)
        || bounds.binds(Content.VALUE)
        || !bounds.parts().at(mapping, Content.ITEM).equals(Types.STR)) {
      return Optional.empty();
    }
    Type held = bounds.parts().at(mapping, Content.VALUE);
    Bounds values = bounds.part(Content.VALUE);
    boolean isNested =
        held.alternatives().stream().anyMatch(bounds.classes()::isMapping)
            && !values.isReturned()
            && !values.has(Constraint.Tested.class);
    boolean isSample =
        values.uses().stream()
                .allMatch(
                    use ->
                        use.constraint() instanceof Constraint.Escapes
                            || use.constraint() instanceof Constraint.Handed)
            && !values.isReturned()
            && (bounds.escapes() || bounds.has(Constraint.Stored.class))
            && PartialTypes.informative(held).stream()
                .allMatch(
                    one ->
                        ClassHierarchy.isPlainData(one)
                            && !one.equals(Types.STR)
                            && !one.equals(Types.BYTES));
    return PartialTypes.isBlank(held)
            || !(isSample
                || (bounds.isIgnored() && !bounds.has(Constraint.Invocation.class))
                || (isNested && !values.isConstrained()))
        ? Optional.empty()
        : Revision.of(
            PartialTypes.keepingNone(
                type,
                bounds
                    .parts()
                    .map(mapping, (step, part) -> step.equals(Content.VALUE) ? Types.ANY : part)),
            "unread-values",
            "the body does not look at its values");
  }
}
