package dev.stubtrace.python.declared;

import dev.stubtrace.python.type.QualifiedName;
import java.util.Map;
import java.util.Optional;

/** The several spellings that {@code typing} and {@code typing_extensions} have for one thing. */
final class TypingNames {
  private static final Map<String, QualifiedName> CLASS_ALIASES =
      Map.ofEntries(
          Map.entry("List", QualifiedName.builtin("list")),
          Map.entry("Dict", QualifiedName.builtin("dict")),
          Map.entry("Set", QualifiedName.builtin("set")),
          Map.entry("FrozenSet", QualifiedName.builtin("frozenset")),
          Map.entry("Tuple", QualifiedName.builtin("tuple")),
          Map.entry("Type", QualifiedName.builtin("type")),
          Map.entry("DefaultDict", new QualifiedName("collections", "defaultdict")),
          Map.entry("Deque", new QualifiedName("collections", "deque")),
          Map.entry("Counter", new QualifiedName("collections", "Counter")),
          Map.entry("ChainMap", new QualifiedName("collections", "ChainMap")),
          Map.entry("OrderedDict", new QualifiedName("collections", "OrderedDict")));

  private TypingNames() {}

  static boolean isTyping(QualifiedName name) {
    return name.module().equals("typing") || name.module().equals("typing_extensions");
  }

  /** The dotted name, with {@code typing_extensions} read as {@code typing}. */
  static String canonical(QualifiedName name) {
    return isTyping(name) ? "typing." + name.qualname() : name.toString();
  }

  /** The class behind an old alias such as {@code List}. */
  static Optional<QualifiedName> aliasedClass(QualifiedName name) {
    return Optional.ofNullable(isTyping(name) ? CLASS_ALIASES.get(name.qualname()) : null);
  }
}
