package dev.stubtrace.analysis.repair;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.Diagnostic;
import dev.stubtrace.inferrer.skeleton.Fallback;
import dev.stubtrace.inferrer.skeleton.Fallback.Level;
import java.util.Set;
import java.util.TreeSet;

/**
 * What became of a definition that failed the check.
 *
 * @param cause the finding that it first failed with
 * @param isSettled whether every fallback was tried in vain, so that it has its types back
 */
public record Repair(Fallback fallback, Diagnostic cause, boolean isSettled) {
  static Repair first(Fault fault) {
    return new Repair(new Fallback(Level.PLAIN, Set.of()), fault.diagnostic(), false);
  }

  /** The next thing to try: plain types, then one place unknown, and at last all of them. */
  Repair after(Fault fault) {
    Set<String> unknown = new TreeSet<>(fallback.unknown());
    if (fallback.level() == Level.ALL) {
      return trying(Level.PLAIN, unknown);
    }
    // True types that break a base's contract serve a reader better than none.
    if (fallback.level() == Level.NOTHING
        || fault.diagnostic().code() == Code.INCOMPATIBLE_OVERRIDE) {
      return new Repair(new Fallback(Level.ALL, unknown), cause, true);
    }
    boolean blamesAnother = fault.slot().filter(unknown::add).isPresent();
    return blamesAnother ? trying(Level.ALL, unknown) : trying(Level.NOTHING, Set.of());
  }

  private Repair trying(Level level, Set<String> unknown) {
    return new Repair(new Fallback(level, unknown), cause, false);
  }
}
