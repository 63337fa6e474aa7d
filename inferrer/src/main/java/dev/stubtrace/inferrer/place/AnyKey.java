package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;

/** Takes any hashable value where it only serves as a key, among keys of several kinds. */
final class AnyKey implements PlaceRule {
  @Override
  public Optional<Revision> apply(Type type, Place place) {
    if (!place.has(Need.Hashed.class)
        || place.hasDemands()
        || place.has(Need.Compared.class)
        || place.has(Need.Interpolated.class)
        || place.isDispatchedOn()
        || PartialTypes.isBlank(type)) {
      return Optional.empty();
    }
    Type others =
        Types.union(place.needs(Need.Alongside.class).stream().map(Need.Alongside::other).toList());
    List<Type> kinds = PartialTypes.informative(place.algebra().plain(Types.union(type, others)));
    return kinds.stream().filter(ClassHierarchy::isPlainData).count() < 2
            || kinds.stream().anyMatch(place.classes()::isMutableCollection)
            || type.contains(Type.Recursive.class::isInstance)
        ? Optional.empty()
        : Revision.of(
            PartialTypes.keepingNone(type, Types.typing("Hashable")),
            "any-key",
            "it is only a key, and keys of several kinds came");
  }
}
