package dev.stubtrace.python.syntax;

/** A comment; its span and its text start with the {@code #}. */
public record Comment(Span span, String text) {}
