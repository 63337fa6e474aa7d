package dev.stubtrace.python.syntax;

import java.util.List;

/** A {@code # type: ignore} comment, with the codes in its brackets, if any. */
public record TypeIgnore(Span span, List<String> codes) {}
