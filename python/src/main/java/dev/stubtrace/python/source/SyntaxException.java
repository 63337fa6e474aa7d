package dev.stubtrace.python.source;

import dev.stubtrace.python.InputException;
import java.nio.file.Path;

/** A file that is not Python: it does not decode, does not parse, or exceeds a limit. */
public final class SyntaxException extends InputException {
  private final Path file;
  private final Position position;
  private final String reason;

  public SyntaxException(Path file, Position position, String reason) {
    super(file + ":" + position.line() + ":" + position.column() + ": " + reason);
    this.file = file;
    this.position = position;
    this.reason = reason;
  }

  public Path file() {
    return file;
  }

  public Position position() {
    return position;
  }

  /** The message without the place. */
  public String reason() {
    return reason;
  }
}
