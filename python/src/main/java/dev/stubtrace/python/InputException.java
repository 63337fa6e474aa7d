package dev.stubtrace.python;

/** Input that cannot be used. The message is for the user: the place, the cause and the way out. */
public class InputException extends RuntimeException {
  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
