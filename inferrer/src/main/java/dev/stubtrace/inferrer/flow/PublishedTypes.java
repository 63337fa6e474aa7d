package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.python.type.Type;
import java.util.Optional;

/** What code outside the stubs is told of their results and variables, in place of the evidence. */
public interface PublishedTypes {
  /** For the code under inference itself. */
  PublishedTypes NONE = slot -> Optional.empty();

  /** Empty where the evidence is to be used. */
  Optional<Type> of(Slot slot);
}
