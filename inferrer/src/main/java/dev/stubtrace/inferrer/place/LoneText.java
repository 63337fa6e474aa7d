package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Optional;

/** Keeps {@code str} where only text came, and its characters are no type variable. */
final class LoneText implements PlaceRule {
  @Override
  public Optional<Revision> apply(Type type, Bounds bounds) {
    boolean isRowOfCharacters =
        bounds.probe().isRoot()
            && bounds.probe().isInParameter()
            && PartialTypes.withoutNone(type).equals(Types.typing("Iterable", Types.STR))
            && !bounds.binds(Step.Content.ITEM);
    if (!isRowOfCharacters) {
      return Optional.empty();
    }
    Type seen = bounds.algebra().join(bounds.evidence().valuesOf(bounds.probe()));
    return PartialTypes.withoutNone(seen).equals(Types.STR)
        ? Revision.of(PartialTypes.keepingNone(type, Types.STR), "observed", "only text came")
        : Optional.empty();
  }
}
