package dev.stubtrace.python.syntax;

import org.jspecify.annotations.Nullable;

/** One name of an import: dotted, plain or {@code *}. */
public record Alias(Span span, String name, @Nullable String asname) implements Node {
  /** The name that the import binds, which is {@code a} for {@code import a.b}. */
  public String boundName() {
    return asname != null ? asname : name.split("\\.", 2)[0];
  }
}
