package dev.stubtrace.python.syntax;

import org.jspecify.annotations.Nullable;

/** One name of an import: dotted, plain or {@code *}. */
public record Alias(Span span, String name, @Nullable String asname) implements Node {}
