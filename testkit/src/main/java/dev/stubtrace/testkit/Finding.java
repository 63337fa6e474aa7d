package dev.stubtrace.testkit;

/**
 * An error that an outside checker reported.
 *
 * @param file relative to the folder that was checked, with slashes
 */
public record Finding(String file, int line, String message, String rule) {
  @Override
  public String toString() {
    return file + ":" + line + ": " + message + " [" + rule + "]";
  }
}
