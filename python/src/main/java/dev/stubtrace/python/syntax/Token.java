package dev.stubtrace.python.syntax;

/** A token. Its text stays in the source. */
record Token(TokenKind kind, int start, int end) {
  Span span() {
    return new Span(start, end);
  }
}
