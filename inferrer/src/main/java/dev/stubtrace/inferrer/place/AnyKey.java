package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;

/** Takes any hashable value where it only serves as a key, among keys of several kinds. */
final class AnyKey implements PlaceRule {
  @Override
  public Optional<Revision> apply(Type type, Bounds bounds) {
    if (!bounds.has(Constraint.Hashed.class)
        || bounds.isConstrained()
        || bounds.has(Constraint.Compared.class)
        || bounds.has(Constraint.Interpolated.class)
        || bounds.isDispatchedOn()
        || PartialTypes.isBlank(type)) {
      return Optional.empty();
    }
    Type others =
        Types.union(
            bounds.constraints(Constraint.Alongside.class).stream()
                .map(Constraint.Alongside::other)
                .toList());
    List<Type> kinds = PartialTypes.informative(bounds.algebra().plain(Types.union(type, others)));
    return kinds.stream().filter(ClassHierarchy::isPlainData).count() < 2
            || kinds.stream().anyMatch(bounds.classes()::isMutableCollection)
            || type.contains(Type.Recursive.class::isInstance)
        ? Optional.empty()
        : Revision.of(
            PartialTypes.keepingNone(type, Types.typing("Hashable")),
            "any-key",
            "it is only a key, and keys of several kinds came");
  }
}
