package dev.stubtrace.inferrer.confidence;

/**
 * What the model makes of one candidate.
 *
 * @param exact the chance that a maintainer would write just this type
 * @param strict the chance that it rejects code which the maintainer's type accepts
 */
public record Estimate(double exact, double strict) {
  /** What it is worth to write the right type, against the harm of one that rejects too much. */
  private static final double WORTH_OF_EXACT = 2;

  /** Rounded down, so that nothing is shown as certain. */
  public double confidence() {
    return Math.floor(100 * exact) / 100;
  }

  /** What the type can be expected to gain over one that says nothing. */
  public double worth() {
    return WORTH_OF_EXACT * exact - strict;
  }
}
