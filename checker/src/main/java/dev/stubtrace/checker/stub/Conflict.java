package dev.stubtrace.checker.stub;

import dev.stubtrace.checker.Diagnostic.Severity;
import java.util.Optional;

/** Why one member cannot stand in for another. */
record Conflict(Severity severity, String reason) {
  static Optional<Conflict> error(String reason) {
    return Optional.of(new Conflict(Severity.ERROR, reason));
  }

  static Optional<Conflict> warning(String reason) {
    return Optional.of(new Conflict(Severity.WARNING, reason));
  }

  boolean isError() {
    return severity == Severity.ERROR;
  }

  Conflict asWarning() {
    return new Conflict(Severity.WARNING, reason);
  }
}
