package dev.stubtrace.inferrer.client;

/** Something that a client shows, and the place that shows it. */
public record Located<T>(T fact, String module, int line) {
  public String where() {
    return "line " + line + " of " + module;
  }
}
