package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.constraint.Body;
import java.util.Set;

/**
 * What a function does with arguments of exactly some types.
 *
 * @param failures the lines at which an operation is not defined for its operands
 */
public record Specialization(Body body, Set<Integer> failures) {}
