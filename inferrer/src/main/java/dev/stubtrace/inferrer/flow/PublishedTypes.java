package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.python.type.Type;
import java.util.Map;
import java.util.Optional;

/** The types that a checker would be told, in place of the evidence. */
public interface PublishedTypes {
  /** For the code under inference itself. */
  PublishedTypes NONE = slot -> Optional.empty();

  /** Empty where the evidence is to be used. */
  Optional<Type> of(Slot slot);

  /** The same for the result of one call, which may choose among overloads. */
  default Optional<Type> ofCall(Routine routine, Map<Integer, Type> arguments) {
    return of(new Slot.OfResult(routine));
  }

  /**
   * Whether the bodies themselves are being checked. Assignments to local variables are then noted
   * as flows.
   */
  default boolean readsAsChecker() {
    return false;
  }
}
