package dev.stubtrace.inferrer.finding;

/** The kind of evidence that a type rests on. */
public enum Basis {
  WRITTEN,
  RUN,
  SOURCE,
  NOTHING
}
