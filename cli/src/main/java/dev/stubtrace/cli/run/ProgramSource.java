package dev.stubtrace.cli.run;

import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.source.SyntaxException;
import dev.stubtrace.python.syntax.Alias;
import dev.stubtrace.python.syntax.Dialect;
import dev.stubtrace.python.syntax.Parser;
import dev.stubtrace.python.syntax.Stmt;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file of the program, read only to tell Python 2 from Python 3. */
final class ProgramSource {
  /** A line that shows a file's dialect. */
  record Clue(Path file, int line, Dialect dialect, String detail) {
    String describe(Invocation invocation) {
      int major = dialect == Dialect.PYTHON_2 ? 2 : 3;
      return "%s:%d is Python %d (%s)".formatted(invocation.display(file), line, major, detail);
    }
  }

  /**
   * A module that an import asks for, with the names taken from it.
   *
   * @param level the number of leading dots
   */
  record Import(String module, int level, List<String> names, int line) {}

  private record Reading(List<Stmt> body, @Nullable SyntaxException error) {}

  private final SourceFile source;
  private final Map<Dialect, Reading> readings = new EnumMap<>(Dialect.class);

  ProgramSource(SourceFile source) {
    this.source = source;
  }

  Path path() {
    return source.path();
  }

  int length() {
    return source.text().length();
  }

  /** Present if the grammar of {@code dialect} reads this file and the other one does not. */
  Optional<Clue> onlyIn(Dialect dialect) {
    SyntaxException refusal =
        read(dialect == Dialect.PYTHON_2 ? Dialect.PYTHON_3 : Dialect.PYTHON_2).error();
    if (refusal == null || read(dialect).error() != null) {
      return Optional.empty();
    }
    String construct = refusal.reason().replaceFirst("^Python \\d syntax: ", "");
    return Optional.of(new Clue(path(), refusal.position().line(), dialect, construct));
  }

  /** The imports that are sure to run: those at the top level, outside any condition. */
  List<Import> imports() {
    Reading modern = read(Dialect.PYTHON_3);
    List<Import> imports = new ArrayList<>();
    for (Stmt statement : modern.error() == null ? modern.body() : read(Dialect.PYTHON_2).body()) {
      int line = source.line(statement.span().start());
      if (statement instanceof Stmt.Import plain) {
        plain.names().forEach(alias -> imports.add(new Import(alias.name(), 0, List.of(), line)));
      } else if (statement instanceof Stmt.ImportFrom from) {
        List<String> names = from.names().stream().map(Alias::name).toList();
        imports.add(
            new Import(from.module() == null ? "" : from.module(), from.level(), names, line));
      }
    }
    return imports;
  }

  private Reading read(Dialect dialect) {
    return readings.computeIfAbsent(dialect, this::parse);
  }

  private Reading parse(Dialect dialect) {
    try {
      return new Reading(Parser.parse(source, dialect).body(), null);
    } catch (SyntaxException error) {
      return new Reading(List.of(), error);
    }
  }
}
