package dev.stubtrace.inferrer.skeleton;

/** How much of what was inferred a definition uses. What its author wrote is always kept. */
public enum Fallback {
  /** All of it. */
  NONE,
  /** The joined evidence, without generalizations, project decorators or the values of defaults. */
  PLAIN,
  /** Nothing. */
  INCOMPLETE
}
