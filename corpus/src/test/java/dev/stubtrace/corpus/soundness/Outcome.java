package dev.stubtrace.corpus.soundness;

/** How a call ended on CPython. */
record Outcome(Kind kind, String raised) {
  enum Kind {
    RETURNED,
    /** A {@code TypeError} or an {@code AttributeError}. */
    WRONG_TYPE,
    /** Any other exception, which no stub can rule out. */
    WRONG_VALUE
  }

  static Outcome parse(String line) {
    String[] parts = line.split(" ", 2);
    return new Outcome(Kind.valueOf(parts[0]), parts[1]);
  }

  boolean returned() {
    return kind == Kind.RETURNED;
  }

  boolean isWrongType() {
    return kind == Kind.WRONG_TYPE;
  }
}
