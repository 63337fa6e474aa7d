package dev.stubtrace.inferrer.propose.value;

import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.NameHints;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.type.Type;
import java.util.List;

/** Offers a TypedDict for a result that the body builds from constant keys only. */
public final class BuiltRecords implements Rule {
  private static final int MOST_FIELDS_ALIKE = 4;

  @Override
  public List<Proposal> propose(Bounds bounds) {
    if (!(bounds.probe().root() instanceof Slot.OfResult result)
        || bounds.evidence().overrides().isInFamily(result.routine())
        || result.routine().isSpecialMethod()) {
      return List.of();
    }
    return bounds.kinds(BuiltRecords::isRecord).stream()
        .map(
            dict ->
                bounds
                    .replacing(
                        List.of(dict),
                        named(dict, bounds.nameHint()),
                        "typed-dict",
                        "it is built from constant keys only")
                    // Beside other values, a dict of one kind is more often a table such as headers
                    // than a record.
                    .preferredIf(
                        bounds.probe().path().stream().noneMatch(Step.Position.class::isInstance)
                            || !isUniform((Type.Keyed) dict)))
        .toList();
  }

  private static Type named(Type type, String hint) {
    if (type instanceof Type.KnownKeys dict && isRecord(dict)) {
      return new Type.TypedDict(
          hint,
          dict.fields().stream()
              .map(
                  field ->
                      new Type.Keyed.Field(
                          field.name(),
                          named(field.type(), NameHints.camelCase(field.name())),
                          field.required()))
              .toList());
    }
    return type.map(part -> named(part, hint));
  }

  /** A plain dict says as much of many values that are all alike, and takes further keys. */
  private static boolean isRecord(Type type) {
    return type instanceof Type.KnownKeys dict
        && dict.source() == Type.KnownKeys.Source.BUILT
        && (dict.fields().size() <= MOST_FIELDS_ALIKE || !isUniform(dict));
  }

  private static boolean isUniform(Type.Keyed dict) {
    return dict.fields().stream().map(Type.Keyed.Field::type).distinct().count() == 1;
  }
}
