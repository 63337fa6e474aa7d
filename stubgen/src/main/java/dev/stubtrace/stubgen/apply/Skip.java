package dev.stubtrace.stubgen.apply;

/**
 * A definition whose inferred types were left out, in whole or in part.
 *
 * @param cause the same for all that were left out for one kind of reason
 * @param detail what sets this one apart; may be empty
 */
public record Skip(int line, String qualname, String cause, String detail) {
  public String reason() {
    return detail.isEmpty() ? cause : cause + ": " + detail;
  }
}
