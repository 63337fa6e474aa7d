package dev.stubtrace.inferrer.choose;

import dev.stubtrace.inferrer.inferred.Inferred;
import java.util.function.BooleanSupplier;

/**
 * One type that an annotation could have.
 *
 * @param fits the check, which may evaluate bodies, and so waits until the type is wanted
 */
record Candidate(Inferred annotation, BooleanSupplier fits) {

  static Candidate fitting(Inferred annotation) {
    return new Candidate(annotation, () -> true);
  }
}
