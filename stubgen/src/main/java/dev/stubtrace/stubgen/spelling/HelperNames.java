package dev.stubtrace.stubgen.spelling;

import dev.stubtrace.python.syntax.Identifiers;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Hands out names that nothing else in a module has. */
final class HelperNames {
  private final Predicate<String> isTaken;
  private final Set<String> given = new HashSet<>();

  HelperNames(Predicate<String> isTaken) {
    this.isTaken = isTaken;
  }

  /** A private name that starts as the hint does. */
  String fresh(String hint) {
    String name = candidates("_" + stem(hint), "").filter(this::isFree).findFirst().orElseThrow();
    given.add(name);
    return name;
  }

  boolean isFree(String name) {
    return !given.contains(name) && !isTaken.test(name);
  }

  void reserve(String name) {
    given.add(name);
  }

  /** {@code T}, {@code T2}, {@code T3} and so on, each with the suffix. */
  static Stream<String> candidates(String stem, String suffix) {
    return Stream.iterate(1, i -> i + 1).map(i -> stem + (i == 1 ? "" : i) + suffix);
  }

  /** A hint may hold names from a trace, so only what can be part of an identifier is kept. */
  static String stem(String hint) {
    String stem = hint.replaceAll("[^\\p{L}\\d_]", "").replaceFirst("^[_\\d]+", "");
    return Identifiers.isName(stem) ? stem : stem.replaceAll("\\W", "") + "Type";
  }
}
