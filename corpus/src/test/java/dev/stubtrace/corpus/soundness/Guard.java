package dev.stubtrace.corpus.soundness;

import java.util.List;
import java.util.stream.Stream;

/**
 * A condition on the type of {@code x}.
 *
 * @param examples values that pass it, one for each class that it names. The guarded branch must
 *     suit them, as it would in real code.
 */
record Guard(String condition, List<Value> examples) {
  static final List<Guard> ALL =
      List.of(
          of("x is None", "None"),
          of("isinstance(x, str)", "str"),
          of("isinstance(x, int)", "int"),
          of("isinstance(x, (int, float))", "int", "float"),
          of("isinstance(x, list)", "list[int]"),
          of("isinstance(x, (list, tuple))", "list[str]", "tuple[str]"),
          of("isinstance(x, dict)", "dict[str, int]"),
          of("isinstance(x, ColourPrinter)", "ColourPrinter"),
          of("isinstance(x, TEXT)", "str", "bytes"),
          of("is_instance(x, str)", "str"),
          of("hasattr(x, \"read\")", "StringIO"),
          of("hasattr(x, \"keys\")", "dict[str, int]"),
          of("hasattr(x, \"__len__\")", "list[int]"),
          of("callable(x)", "(int) -> int"));

  private static Guard of(String condition, String... types) {
    return new Guard(condition, Stream.of(types).map(Value::ofType).toList());
  }
}
