/** Replays recorded calls through a stub, or through the annotations of a source. */
package dev.stubtrace.checker.trace;
