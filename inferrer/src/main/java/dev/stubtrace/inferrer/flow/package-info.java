/**
 * Reads bodies by evaluating them over types. Start at {@link
 * dev.stubtrace.inferrer.flow.Interpreter}; each other class evaluates one kind of syntax.
 */
package dev.stubtrace.inferrer.flow;
