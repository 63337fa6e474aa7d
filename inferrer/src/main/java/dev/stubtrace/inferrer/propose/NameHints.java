package dev.stubtrace.inferrer.propose;

import dev.stubtrace.inferrer.algebra.Probe;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes names for helper types out of the names in the source. */
public final class NameHints {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

  private NameHints() {}

  public static String of(Probe probe) {
    if (!probe.isInParameter()) {
      return camelCase(probe.root().definition().simpleName()) + "Result";
    }
    String name = probe.routine().parameters().get(probe.position()).name();
    if (probe.isRoot()) {
      return camelCase(name);
    }
    return name.length() > 2 && name.endsWith("s")
        ? camelCase(name.substring(0, name.length() - 1))
        : camelCase(name) + "Item";
  }

  /** {@code ParseParcel} for {@code parse_parcel}. */
  public static String camelCase(String name) {
    return Arrays.stream(BETWEEN_WORDS.split(name, -1))
        .filter(word -> !word.isEmpty())
        .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
        .collect(Collectors.joining());
  }
}
