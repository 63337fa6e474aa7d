package dev.stubtrace.checker.trace;

import java.util.stream.Stream;

/** Whether a recorded value belongs to a type. A trace holds no data, so it often cannot tell. */
enum Verdict {
  NO,
  MAYBE,
  YES;

  static Verdict of(boolean holds) {
    return holds ? YES : NO;
  }

  static Verdict possibleIf(boolean possible) {
    return possible ? MAYBE : NO;
  }

  static Verdict all(Stream<Verdict> verdicts) {
    return verdicts.reduce(YES, Verdict::and);
  }

  Verdict and(Verdict other) {
    return compareTo(other) <= 0 ? this : other;
  }

  Verdict or(Verdict other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
