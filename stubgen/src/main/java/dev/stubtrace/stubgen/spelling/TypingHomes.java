package dev.stubtrace.stubgen.spelling;

import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.type.QualifiedName;
import java.util.Map;
import java.util.Set;

/** Where each version of Python imports the names of {@code typing} from. */
public final class TypingHomes {
  private static final Set<String> ABSTRACT_CLASSES =
      Set.of(
          """
          AsyncGenerator AsyncIterable AsyncIterator Awaitable Callable Collection Container
          Coroutine Generator Hashable ItemsView Iterable Iterator KeysView Mapping MappingView
          MutableMapping MutableSequence MutableSet Reversible Sequence Sized ValuesView"""
              .split("\\s"));

  /** The names that {@code typing} gained after 3.7, by the minor version that brought them. */
  private static final Map<Integer, Set<String>> ADDED =
      Map.of(
          8,
          Set.of("Final", "Literal", "Protocol", "SupportsIndex", "TypedDict", "final"),
          9,
          Set.of("Annotated"),
          10,
          Set.of("Concatenate", "ParamSpec", "TypeAlias", "TypeGuard"),
          11,
          Set.of(
              "LiteralString",
              "Never",
              "NotRequired",
              "Required",
              "Self",
              "TypeVarTuple",
              "Unpack",
              "dataclass_transform"),
          12,
          Set.of("TypeAliasType", "override"),
          13,
          Set.of("NoDefault", "ReadOnly", "TypeIs"));

  private static final QualifiedName BUFFER = new QualifiedName("collections.abc", "Buffer");

  private TypingHomes() {}

  /** The name as a stub for that version imports it. Names of other modules stay as they are. */
  public static QualifiedName of(QualifiedName name, PythonVersion version) {
    if (name.equals(BUFFER) && !version.isAtLeast(3, 12)) {
      return new QualifiedName("_typeshed", "ReadableBuffer");
    } else if (!name.module().equals("typing")) {
      return name;
    } else if (ABSTRACT_CLASSES.contains(name.qualname()) && version.isAtLeast(3, 0)) {
      return new QualifiedName("collections.abc", name.qualname());
    }
    boolean isTooNew =
        ADDED.entrySet().stream()
            .anyMatch(
                added ->
                    added.getValue().contains(name.qualname())
                        && !version.isAtLeast(3, added.getKey()));
    return isTooNew ? new QualifiedName("typing_extensions", name.qualname()) : name;
  }
}
