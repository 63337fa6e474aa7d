package dev.stubtrace.python.docstring;

import java.util.List;
import java.util.stream.Collectors;

/** Spells the tuple of a result whose values are documented one by one. */
final class TupleWording {
  private TupleWording() {}

  /** A comma within one type separates alternatives, and must not add an item. */
  static String of(List<String> types) {
    return types.size() == 1
        ? types.get(0)
        : types.stream()
            .map(type -> type.contains(",") ? "Union[" + type + "]" : type)
            .collect(Collectors.joining(", ", "(", ")"));
  }
}
