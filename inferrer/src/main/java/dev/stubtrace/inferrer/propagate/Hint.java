package dev.stubtrace.inferrer.propagate;

import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.python.type.Type;

/** What one place in the source suggests for a parameter that the run left open. */
record Hint(Type type, Reason reason) {}
