package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Optional;

/** Takes any exception where the body does not care which standard one it is given. */
final class AnyException implements PlaceRule {
  private static final Type.Instance BASE = Types.builtin("BaseException");
  private static final Type.Instance ORDINARY = Types.builtin("Exception");

  @Override
  public Optional<Revision> apply(Type type, Place place) {
    if (place.probe().isOutcome() || place.isDispatchedOn()) {
      return Optional.empty();
    } else if (!place.has(Need.Raised.class) || place.hasDemands()) {
      return Revision.of(
          PartialTypes.mapAlternatives(
              type, one -> isSample(one, place) ? asBase(one, place) : one),
          "any-exception",
          "the source neither passes nor needs this kind of exception");
    }
    boolean cameAsInstance =
        type.alternatives().stream().anyMatch(one -> place.classes().derives(one, BASE.name()));
    Type anyClass = Types.classObject(BASE);
    Type widened =
        !cameAsInstance
            ? anyClass
            : isKeptInstance(type, place) ? BASE : Types.union(BASE, anyClass);
    return Revision.of(
        PartialTypes.mapAlternatives(
            type,
            one ->
                isException(one, place)
                    ? widened
                    : isRowOfClasses(one) ? Types.variadicTuple(anyClass) : one),
        "any-exception",
        "it is only raised or caught");
  }

  /** Whoever reads it back expects an instance. */
  private static boolean isKeptInstance(Type type, Place place) {
    return place.isPublished()
        && type.alternatives().stream().noneMatch(Type.ClassObject.class::isInstance);
  }

  /** {@code except} takes any number of classes. */
  private static boolean isRowOfClasses(Type type) {
    return type instanceof Type.Tuple tuple
        && tuple.items().stream().allMatch(Type.ClassObject.class::isInstance);
  }

  /** Which exception a test provokes is chance, unless the source hands over that very kind. */
  private static boolean isSample(Type type, Place place) {
    return isException(type, place)
        && place.admits(type, asBase(type, place))
        && place.evidence().facts().flowsInto(place.probe().root()).stream()
            .map(flow -> place.parts().at(flow.type(), place.probe().path()))
            .noneMatch(passed -> passed.alternatives().contains(type));
  }

  private static Type asBase(Type type, Place place) {
    if (type instanceof Type.ClassObject object) {
      return Types.classObject(asBase(object.instance(), place));
    }
    return place.classes().derives(type, ORDINARY.name()) ? ORDINARY : BASE;
  }

  /** A project that passes exceptions of its own means those. */
  private static boolean isException(Type type, Place place) {
    Type instance = type instanceof Type.ClassObject object ? object.instance() : type;
    return place.classes().derives(instance, BASE.name()) && place.classes().isFromStub(instance);
  }
}
