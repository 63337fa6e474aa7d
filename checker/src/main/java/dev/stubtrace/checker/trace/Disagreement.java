package dev.stubtrace.checker.trace;

import dev.stubtrace.checker.Code;
import dev.stubtrace.python.syntax.Span;

/**
 * Something that a run showed and a declaration does not allow, with its place in the declaring
 * file.
 */
public record Disagreement(Span place, Code code, String message) {}
