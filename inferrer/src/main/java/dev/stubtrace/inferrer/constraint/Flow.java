package dev.stubtrace.inferrer.constraint;

import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.python.type.Type;

/** A value that reaches a slot. */
public record Flow(Slot target, Type type, Kind kind, int line) {
  /** How the value gets there. */
  public enum Kind {
    ARGUMENT,
    DEFAULT,
    /** An assignment in the module or class body that holds the variable. */
    DECLARATION,
    /** An assignment through an instance. */
    INSTANCE_STORE,
    /** An assignment from outside, through the class, the module or {@code global}. */
    REBINDING,
    /** Something is added to the container that the slot holds. */
    ADDITION,
    /** An assignment to a local variable that a closure shares. */
    CAPTURE
  }
}
