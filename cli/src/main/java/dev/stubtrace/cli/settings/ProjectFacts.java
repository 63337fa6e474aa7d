package dev.stubtrace.cli.settings;

import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.module.ModuleNames;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tomlj.TomlTable;

/** What the rest of a {@code pyproject.toml} says of the code. */
record ProjectFacts(Optional<PythonVersion> lowestRequired, Optional<Integer> lineLength) {
  static final ProjectFacts NONE = new ProjectFacts(Optional.empty(), Optional.empty());

  static ProjectFacts of(TomlTable document) {
    Optional<PythonVersion> lowest =
        Stream.of("project.requires-python", "tool.poetry.dependencies.python")
            .flatMap(key -> valueOf(document, key, String.class))
            .flatMap(specifiers -> RequiresPython.lowest(specifiers).stream())
            .findFirst();
    return new ProjectFacts(
        lowest,
        Stream.of("tool.black.line-length", "tool.black.line_length", "tool.ruff.line-length")
            .flatMap(key -> valueOf(document, key, Long.class))
            .map(Long::intValue)
            .findFirst());
  }

  private static <T> Stream<T> valueOf(TomlTable document, String dottedKey, Class<T> kind) {
    Object value = document;
    for (String key : ModuleNames.parts(dottedKey)) {
      value = value instanceof TomlTable table ? table.get(List.of(key)) : null;
    }
    return Stream.ofNullable(value).filter(kind::isInstance).map(kind::cast);
  }
}
