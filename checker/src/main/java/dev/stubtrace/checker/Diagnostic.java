package dev.stubtrace.checker;

import dev.stubtrace.python.source.Position;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;

/**
 * One finding.
 *
 * @param qualname the innermost definition around the place; empty where there is none
 */
public record Diagnostic(
    Path file,
    Position position,
    Severity severity,
    Code code,
    String message,
    String module,
    String qualname) {
  static final Comparator<Diagnostic> BY_PLACE =
      Comparator.comparing(Diagnostic::module)
          .thenComparingInt(one -> one.position.line())
          .thenComparingInt(one -> one.position.column())
          .thenComparing(Diagnostic::code)
          .thenComparing(Diagnostic::message);

  /** How sure it is that the stub needs a change. */
  public enum Severity {
    ERROR,
    /** Some type checkers reject it, and others accept it. */
    WARNING;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** As {@code file:line:column: error: message [code]}, with the file spelled as given. */
  public String describe(String shownFile) {
    return "%s:%s:%s: %s: %s [%s]"
        .formatted(shownFile, position.line(), position.column(), severity, message, code);
  }
}
