package dev.stubtrace.inferrer.propagate;

import dev.stubtrace.inferrer.finding.Reason;
import dev.stubtrace.python.type.Type;

/** What one place in the source suggests for a parameter that the run left open. */
record Clue(Type type, Reason reason) {}
