package dev.stubtrace.inferrer.body;

import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import java.util.Set;

/**
 * A line that a checker would reject.
 *
 * @param suspects the annotations without any one of which it would pass
 */
record Rejection(Routine routine, Set<Slot> suspects, String reason) {}
