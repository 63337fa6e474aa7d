package dev.stubtrace.analysis.repair;

import dev.stubtrace.checker.Diagnostic;
import dev.stubtrace.inferrer.skeleton.Fallback;

/**
 * What became of a definition that failed the check.
 *
 * @param fallback {@link Fallback#NONE} where the source is at fault, so that the types stand
 * @param cause the finding that its full types failed with
 */
public record Repair(Fallback fallback, Diagnostic cause) {}
