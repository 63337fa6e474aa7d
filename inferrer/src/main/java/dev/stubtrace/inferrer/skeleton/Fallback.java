package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.inferrer.model.Header;
import java.util.Set;

/**
 * How much of what was inferred a definition uses. What its author wrote is always kept.
 *
 * @param plain the parameters, and {@link Header#RESULT}, that are plain in any case
 * @param unknown the parameters that are left {@code Incomplete} in any case, and {@link
 *     Header#RESULT}
 */
public record Fallback(Level level, Set<String> plain, Set<String> unknown) {
  public static final Fallback NONE = new Fallback(Level.ALL, Set.of());

  public Fallback(Level level, Set<String> unknown) {
    this(level, Set.of(), unknown);
  }

  /** From the most that a definition can say to the least. */
  public enum Level {
    ALL,
    /**
     * The joined evidence, without generalizations, project decorators or the values of defaults.
     */
    PLAIN,
    NOTHING
  }

  boolean usesAll() {
    return level == Level.ALL;
  }

  boolean usesNothing() {
    return level == Level.NOTHING;
  }
}
