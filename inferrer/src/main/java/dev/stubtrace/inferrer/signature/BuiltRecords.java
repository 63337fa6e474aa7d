package dev.stubtrace.inferrer.signature;

import dev.stubtrace.inferrer.algebra.Records;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.finding.InferredSignature;
import dev.stubtrace.inferrer.finding.Reason;
import dev.stubtrace.inferrer.place.Hints;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Type;
import java.util.List;

/** Makes a TypedDict of a result that the body builds from constant keys only. */
final class BuiltRecords implements SignatureRule {
  @Override
  public InferredSignature apply(InferredSignature signature, Routine routine, Evidence evidence) {
    boolean isInFamily =
        !evidence.overrides().basesOf(routine).isEmpty()
            || !evidence.overrides().overridersOf(routine).isEmpty();
    if (isInFamily || routine.isSpecialMethod()) {
      return signature;
    }
    Type named = name(signature.result().type(), Hints.camelCase(routine.name()) + "Result");
    return signature.withResult(
        signature
            .result()
            .revise(
                named,
                new Reason("typed-dict", "it is built from constant keys only", routine.line())));
  }

  private static Type name(Type type, String hint) {
    if (!Records.isBuilt(type)) {
      return type.map(part -> name(part, hint));
    }
    List<Type.TypedDict.Field> fields =
        ((Type.TypedDict) type)
            .fields().stream()
                .map(
                    field ->
                        new Type.TypedDict.Field(
                            field.name(),
                            name(field.type(), Hints.camelCase(field.name())),
                            field.required()))
                .toList();
    return new Type.TypedDict(hint, fields);
  }
}
