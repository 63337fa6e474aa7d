package dev.stubtrace.stubgen.apply;

import dev.stubtrace.python.PythonVersion;

/**
 * How one module is to be annotated.
 *
 * @param version the oldest Python that it must run on
 * @param inventsTypes whether protocols and TypedDicts may be made up for it
 */
public record ApplyStyle(
    ChosenDefinitions selection, PythonVersion version, int lineLength, boolean inventsTypes) {
  /** Variables have no annotations before 3.6. */
  boolean usesComments() {
    return !version.isAtLeast(3, 6);
  }

  /** Older versions lack much of {@code typing}, and their {@code Generic} has a metaclass. */
  boolean hasModernTyping() {
    return version.isAtLeast(3, 8);
  }
}
