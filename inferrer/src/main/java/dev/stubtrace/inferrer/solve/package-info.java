/**
 * Runs the interpreter and the rules until what they know of each other is stable. Start at {@link
 * dev.stubtrace.inferrer.solve.Fixpoint}.
 */
package dev.stubtrace.inferrer.solve;
