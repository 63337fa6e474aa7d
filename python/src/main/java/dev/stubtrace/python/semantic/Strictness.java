package dev.stubtrace.python.semantic;

/** What is asked of two types when they are compared. */
public enum Strictness {
  /** Assignability: Any fits everywhere, and everything fits Any. */
  GRADUAL,
  /** Whether every value of the source surely fits: Any fits only Any and {@code object}. */
  CERTAIN,
  /** Whether some value of the source surely fits: one alternative of a union is enough. */
  OVERLAPPING
}
