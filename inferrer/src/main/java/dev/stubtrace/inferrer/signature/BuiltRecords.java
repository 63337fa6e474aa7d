package dev.stubtrace.inferrer.signature;

import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.inferred.InferredSignature;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.place.DeclaredRecords;
import dev.stubtrace.inferrer.place.NameHints;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Type;

/** Makes a TypedDict of a result that the body builds from constant keys only. */
final class BuiltRecords implements SignatureRule {
  private static final int MOST_FIELDS_ALIKE = 4;

  @Override
  public InferredSignature apply(InferredSignature signature, Routine routine, Evidence evidence) {
    Type declared =
        signature.result().type().transform(part -> DeclaredRecords.named(part, evidence));
    if (!declared.equals(signature.result().type())) {
      return signature.reviseResult(
          declared,
          new Reason(
              "project-type", "the project has a TypedDict with these keys", routine.line()));
    } else if (evidence.overrides().isInFamily(routine) || routine.isSpecialMethod()) {
      return signature;
    }
    Reason reason = new Reason("typed-dict", "it is built from constant keys only", routine.line());
    return signature.reviseResult(
        name(signature.result().type(), NameHints.ofResult(routine)), reason);
  }

  private static Type name(Type type, String hint) {
    if (type instanceof Type.KnownKeys dict
        && dict.source() == Type.KnownKeys.Source.BUILT
        && !isTable(dict)) {
      return new Type.TypedDict(hint, dict.fields().stream().map(BuiltRecords::nameValue).toList());
    }
    return type.map(part -> name(part, hint));
  }

  /** A plain dict says as much of many values that are all alike, and takes further keys. */
  private static boolean isTable(Type.KnownKeys dict) {
    return dict.fields().size() > MOST_FIELDS_ALIKE
        && dict.fields().stream().map(Type.Keyed.Field::type).distinct().count() == 1;
  }

  private static Type.Keyed.Field nameValue(Type.Keyed.Field field) {
    Type value = name(field.type(), NameHints.camelCase(field.name()));
    return new Type.Keyed.Field(field.name(), value, field.required());
  }
}
