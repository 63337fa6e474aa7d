package dev.stubtrace.inferrer.documented;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The everyday words for standard types. */
final class InformalNames {
  private InformalNames() {}

  /** The name in {@code builtins} or {@code typing} for a word in any case. */
  static Optional<String> standardName(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return Optional.ofNullable(
        switch (lower) {
          case "str", "string", "text", "unicode", "basestring", "char", "character" -> "str";
          case "int", "integer", "long" -> "int";
          case "float", "double", "number", "numeric", "real" -> "float";
          case "bool", "boolean", "true", "false" -> "bool";
          case "dict", "dictionary" -> "dict";
          case "list", "set", "tuple", "object" -> lower;
          case "class", "type" -> "type";
          case "any", "anything", "mixed" -> "Any";
          case "callable", "function", "func", "callback", "method" -> "Callable";
          case "mapping", "map", "dict-like" -> "Mapping";
          case "sequence", "seq", "list-like" -> "Sequence";
          case "iterable" -> "Iterable";
          case "iterator", "generator" -> "Iterator";
          case "collection" -> "Collection";
          case "hashable" -> "Hashable";
          case "file" -> "IO";
          case "optional" -> "Optional";
          case "union" -> "Union";
          default -> null;
        });
  }

  /** What a word may be the plural of, as in "list of strings". */
  static List<String> singulars(String word) {
    return Stream.of(
            word.replaceFirst("s$", ""),
            word.replaceFirst("es$", ""),
            word.replaceFirst("ies$", "y"))
        .filter(singular -> !singular.equals(word))
        .toList();
  }
}
