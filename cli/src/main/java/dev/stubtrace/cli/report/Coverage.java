package dev.stubtrace.cli.report;

import dev.stubtrace.inferrer.inferred.Basis;
import java.util.Locale;
import java.util.stream.Stream;

/** How many parameters and results rest on each kind of evidence. */
record Coverage(int annotated, int fromRun, int fromSource, int unknown) {
  static final Coverage NONE = new Coverage(0, 0, 0, 0);

  static Coverage of(Basis basis) {
    return switch (basis) {
      case WRITTEN -> new Coverage(1, 0, 0, 0);
      case RUN -> new Coverage(0, 1, 0, 0);
      case SOURCE -> new Coverage(0, 0, 1, 0);
      case NOTHING -> new Coverage(0, 0, 0, 1);
    };
  }

  static Coverage sum(Stream<Coverage> parts) {
    return parts.reduce(NONE, Coverage::plus);
  }

  /** What the report calls a basis. */
  static String label(Basis basis) {
    return switch (basis) {
      case WRITTEN -> "annotated";
      case RUN -> "from the run";
      case SOURCE -> "from the source";
      case NOTHING -> "unknown";
    };
  }

  int count(Basis basis) {
    return switch (basis) {
      case WRITTEN -> annotated;
      case RUN -> fromRun;
      case SOURCE -> fromSource;
      case NOTHING -> unknown;
    };
  }

  int total() {
    return annotated + fromRun + fromSource + unknown;
  }

  /** The share that has a type, rounded down to a tenth, so that only all of it shows as 100. */
  double percentTyped() {
    return total() == 0 ? 100 : Math.floor(1000.0 * (total() - unknown) / total()) / 10;
  }

  boolean isBelow(double percent) {
    return 100.0 * (total() - unknown) < percent * total();
  }

  String percentText() {
    return String.format(Locale.ROOT, "%.1f%%", percentTyped());
  }

  private Coverage plus(Coverage other) {
    return new Coverage(
        annotated + other.annotated,
        fromRun + other.fromRun,
        fromSource + other.fromSource,
        unknown + other.unknown);
  }
}
