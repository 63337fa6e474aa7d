package dev.stubtrace.inferrer.place;

import dev.stubtrace.python.type.Type;
import java.util.Optional;

/** Gives a more general type for one {@link Bounds}, where the source has a reason for it. */
interface PlaceRule {
  Optional<Revision> apply(Type type, Bounds bounds);

  /** Whether a result or an attribute that holds the value widens with it. */
  default boolean widensHeldValue() {
    return true;
  }

  /** A new type, with the rule's name and its reason in words. */
  record Revision(Type type, String rule, String detail) {
    static Optional<Revision> of(Type type, String rule, String detail) {
      return Optional.of(new Revision(type, rule, detail));
    }
  }
}
