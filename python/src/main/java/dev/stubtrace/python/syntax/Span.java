package dev.stubtrace.python.syntax;

/** A range of char offsets in the decoded text of a file; {@code end} is exclusive. */
public record Span(int start, int end) {
  public boolean contains(Span other) {
    return start <= other.start && other.end <= end;
  }
}
