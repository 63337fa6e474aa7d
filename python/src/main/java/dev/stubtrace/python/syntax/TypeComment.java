package dev.stubtrace.python.syntax;

/** What follows {@code # type:} in a comment, up to any further {@code #}. */
public record TypeComment(Span span, String text) {}
