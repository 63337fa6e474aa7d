package dev.stubtrace.checker.trace;

import dev.stubtrace.checker.Code;
import dev.stubtrace.python.syntax.Span;

/**
 * Why one call does not fit, in the two halves of a sentence that has the count between them.
 *
 * @param seen such as {@code returned None}
 * @param declared such as {@code its result is Item}
 */
record Misfit(Span place, Code code, String seen, String declared) {}
