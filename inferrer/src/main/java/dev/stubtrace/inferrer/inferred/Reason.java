package dev.stubtrace.inferrer.inferred;

/**
 * One step that led to an inferred type.
 *
 * @param rule the name under which the manual describes the step
 * @param line the line of the definition's own file that gave the evidence
 */
public record Reason(String rule, String detail, int line) {
  public static final String DOCSTRING = "docstring";
  public static final String CLIENT = "client";
}
