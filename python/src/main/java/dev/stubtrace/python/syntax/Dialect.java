package dev.stubtrace.python.syntax;

/** A grammar: that of 2.7, or that of 3.x up to 3.14. */
public enum Dialect {
  PYTHON_2,
  PYTHON_3
}
