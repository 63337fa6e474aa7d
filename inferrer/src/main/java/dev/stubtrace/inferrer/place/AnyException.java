package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Optional;

/** Takes any exception where the body does not care which standard one it is given. */
final class AnyException implements PlaceRule {
  private static final Type.Instance BASE = Types.builtin("BaseException");
  private static final Type.Instance ORDINARY = Types.builtin("Exception");

  @Override
  public Optional<Revision> apply(Type type, Bounds bounds) {
    if (bounds.probe().isOutcome() || bounds.isDispatchedOn()) {
      return Optional.empty();
    } else if (!bounds.has(Constraint.Raised.class) || bounds.isConstrained()) {
      return Revision.of(
          PartialTypes.mapAlternatives(
              type, one -> isSample(one, bounds) ? asBase(one, bounds) : one),
          "any-exception",
          "the source neither passes nor needs this kind of exception");
    }
    boolean cameAsInstance =
        type.alternatives().stream().anyMatch(one -> bounds.classes().derives(one, BASE.name()));
    Type anyClass = Types.classObject(BASE);
    Type widened =
        !cameAsInstance
            ? anyClass
            : isKeptInstance(type, bounds) ? BASE : Types.union(BASE, anyClass);
    return Revision.of(
        PartialTypes.mapAlternatives(
            type,
            one ->
                isException(one, bounds)
                    ? widened
                    : isRowOfClasses(one) ? Types.variadicTuple(anyClass) : one),
        "any-exception",
        "it is only raised or caught");
  }

  /** Whoever reads it back expects an instance. */
  private static boolean isKeptInstance(Type type, Bounds bounds) {
    return bounds.isPublished()
        && type.alternatives().stream().noneMatch(Type.ClassObject.class::isInstance);
  }

  /** {@code except} takes any number of classes. */
  private static boolean isRowOfClasses(Type type) {
    return type instanceof Type.Tuple tuple
        && tuple.items().stream().allMatch(Type.ClassObject.class::isInstance);
  }

  /** Which exception a test provokes is chance, unless the source hands over that very kind. */
  private static boolean isSample(Type type, Bounds bounds) {
    return isException(type, bounds)
        && bounds.admits(type, asBase(type, bounds))
        && bounds.evidence().constraints().flowsInto(bounds.probe().root()).stream()
            .map(flow -> bounds.parts().at(flow.type(), bounds.probe().path()))
            .noneMatch(passed -> passed.alternatives().contains(type));
  }

  private static Type asBase(Type type, Bounds bounds) {
    if (type instanceof Type.ClassObject object) {
      return Types.classObject(asBase(object.instance(), bounds));
    }
    return bounds.classes().derives(type, ORDINARY.name()) ? ORDINARY : BASE;
  }

  /** A project that passes exceptions of its own means those. */
  private static boolean isException(Type type, Bounds bounds) {
    Type instance = type instanceof Type.ClassObject object ? object.instance() : type;
    return bounds.classes().derives(instance, BASE.name()) && bounds.classes().isFromStub(instance);
  }
}
