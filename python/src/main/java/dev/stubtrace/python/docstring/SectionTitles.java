package dev.stubtrace.python.docstring;

import dev.stubtrace.python.docstring.DocstringEntry.Subject;
import java.util.Locale;
import java.util.Optional;

/** The titles of the sections that hold types, which Google and NumPy style share. */
final class SectionTitles {
  private SectionTitles() {}

  static Optional<Subject> subjectOf(String title) {
    return switch (title.strip().toLowerCase(Locale.ROOT)) {
      case "args",
          "arguments",
          "parameters",
          "params",
          "other parameters",
          "keyword args",
          "keyword arguments",
          "kwargs" ->
          Optional.of(Subject.PARAMETER);
      case "attributes" -> Optional.of(Subject.ATTRIBUTE);
      case "return", "returns" -> Optional.of(Subject.RESULT);
      case "yield", "yields" -> Optional.of(Subject.YIELD);
      default -> Optional.empty();
    };
  }
}
