package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Optional;

/** Takes any exception where the body only raises or catches the one that it is given. */
final class AnyException implements PlaceRule {
  private static final Type.Instance BASE = Types.builtin("BaseException");

  @Override
  public Optional<Revision> apply(Type type, Place place) {
    if (!place.has(Need.Raised.class)
        || place.probe().isOutcome()
        || place.hasDemands()
        || place.isDispatchedOn()) {
      return Optional.empty();
    }
    boolean cameAsInstance =
        type.alternatives().stream().anyMatch(one -> place.classes().derives(one, BASE.name()));
    Type widened =
        cameAsInstance ? Types.union(BASE, Types.classObject(BASE)) : Types.classObject(BASE);
    return Revision.of(
        PartialTypes.mapAlternatives(type, one -> isException(one, place) ? widened : one),
        "any-exception",
        "it is only raised or caught");
  }

  /** A project that passes exceptions of its own means those. */
  private static boolean isException(Type type, Place place) {
    Type instance = type instanceof Type.ClassObject object ? object.instance() : type;
    return place.classes().derives(instance, BASE.name()) && place.classes().isFromStub(instance);
  }
}
