package dev.stubtrace.inferrer.inferred;

/** The kind of evidence that a type rests on. */
public enum Basis {
  WRITTEN,
  RUN,
  SOURCE,
  NOTHING
}
