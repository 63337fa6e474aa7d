package dev.stubtrace.python.type;

/** How subtyping of a generic class follows subtyping of one of its arguments. */
public enum Variance {
  INVARIANT,
  COVARIANT,
  CONTRAVARIANT,
  /** Not declared, as with PEP 695: it follows from the members of the class. */
  INFERRED
}
