package dev.stubtrace.inferrer.limit;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Gathers the limits that one piece of work reaches. They are met deep inside the type algebra,
 * which knows nothing of the definition at hand, so the log belongs to the thread.
 */
public final class LimitLog {
  private static final ThreadLocal<Set<Limit>> REACHED =
      ThreadLocal.withInitial(() -> EnumSet.noneOf(Limit.class));

  /** The outcome of some work, with the limits that it reached. */
  public record Logged<T>(T value, Set<Limit> limits) {
    /** The value, for other work that so inherits the limits. */
    public T reuse() {
      if (!limits.isEmpty()) {
        REACHED.get().addAll(limits);
      }
      return value;
    }
  }

  private LimitLog() {}

  /** The work must stay on the calling thread. */
  public static <T> Logged<T> during(Supplier<T> work) {
    Set<Limit> outer = REACHED.get();
    Set<Limit> own = EnumSet.noneOf(Limit.class);
    REACHED.set(own);
    try {
      return new Logged<>(work.get(), own);
    } finally {
      REACHED.set(outer);
    }
  }

  static void note(Limit limit) {
    REACHED.get().add(limit);
  }
}
