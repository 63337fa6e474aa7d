package dev.stubtrace.inferrer.fact;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.python.type.Type;

/**
 * One use of a parameter, or of a part of one.
 *
 * @param seenAs its plain type at that place, which tests may have narrowed
 */
public record Use(Probe probe, Type seenAs, Need need, int line) {}
