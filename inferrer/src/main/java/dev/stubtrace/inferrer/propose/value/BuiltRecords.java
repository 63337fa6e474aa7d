package dev.stubtrace.inferrer.propose.value;

import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.NameHints;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.type.Type;
import java.util.ArrayList;
import java.util.List;

/** Offers a TypedDict for a result that the body builds from constant keys only. */
public final class BuiltRecords implements Rule {
  private static final int MOST_FIELDS_ALIKE = 4;

  @Override
  public List<Proposal> propose(Bounds bounds) {
    if (!(bounds.probe().root() instanceof Slot.OfResult)
        || bounds.isInFamily()
        || bounds.routine().isSpecialMethod()) {
      return List.of();
    }
    // In a tuple, a dict of one kind is more often a table such as headers than a record.
    boolean isInTuple = bounds.probe().path().stream().anyMatch(Step.Position.class::isInstance);
    List<Proposal> proposals = new ArrayList<>();
    for (Type dict : bounds.kinds(BuiltRecords::isRecord)) {
      Type record = named(dict, bounds.nameHint());
      proposals.add(
          bounds
              .replacing(dict, record, "typed-dict", "it is built from constant keys only")
              .preferredIf(!isInTuple || !isUniform((Type.Keyed) dict)));
    }
    return proposals;
  }

  private static Type named(Type type, String hint) {
    if (type instanceof Type.KnownKeys dict && isRecord(dict)) {
      List<Type.Keyed.Field> fields = new ArrayList<>();
      for (Type.Keyed.Field field : dict.fields()) {
        Type value = named(field.type(), NameHints.camelCase(field.name()));
        fields.add(new Type.Keyed.Field(field.name(), value, field.required()));
      }
      return new Type.TypedDict(hint, fields);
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
