package dev.stubtrace.inferrer.inferred;

/** The type of a module variable, an attribute or a field of a named tuple. */
public record InferredVariable(Inferred inferred, Qualifier qualifier, boolean isRebound) {
  /** What the source shows about how the variable is assigned. */
  public enum Qualifier {
    NONE,
    FINAL,
    CLASS_VAR
  }
}
