package dev.stubtrace.inferrer.shorten;

/** Where a type stands, which decides how readily sibling classes give way to their base. */
enum Role {
  /** The rules have already chosen, knowing what the body needs. */
  PARAMETER,
  /** A result or a variable: a reader can tell two classes apart, and wants to. */
  VALUE,
  /** A type argument. */
  PART
}
