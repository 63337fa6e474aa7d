package dev.stubtrace.python.syntax;

import dev.stubtrace.python.source.SyntaxException;
import java.util.function.Function;

/** A grammar: that of 2.7, or that of 3.x up to 3.14. */
public enum Dialect {
  PYTHON_2("Python 2"),
  PYTHON_3("Python 3");

  private final String label;

  Dialect(String label) {
    this.label = label;
  }

  /** Refuses a construct that only {@code owner} has, unless this is that dialect. */
  void require(Dialect owner, String construct, Function<String, SyntaxException> error) {
    if (this != owner) {
      throw error.apply(owner.label + " syntax: " + construct);
    }
  }
}
