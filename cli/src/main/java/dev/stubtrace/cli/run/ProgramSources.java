package dev.stubtrace.cli.run;

import static java.util.Objects.requireNonNull;

import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.SearchPath;
import dev.stubtrace.cli.run.ProgramSource.Clue;
import dev.stubtrace.cli.run.ProgramSource.Import;
import dev.stubtrace.python.InputException;
import dev.stubtrace.python.legacy.Python2Names;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Dialect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The project's files that a program is sure to load, nearest first. The user waits while they are
 * read, so a search stops at its first answer, or after a fixed amount of text.
 */
final class ProgramSources {
  private static final int MAX_CHARACTERS = 400_000;

  /** These import a project's tests by searching for them. */
  private static final Set<String> TEST_RUNNERS = Set.of("unittest", "pytest", "nose");

  private final ProgramToRun program;
  private final Path root;
  private final Invocation invocation;

  ProgramSources(ProgramToRun program, Path root, Invocation invocation) {
    this.program = program;
    this.root = root;
    this.invocation = invocation;
  }

  /** A clue from the script alone. */
  Optional<Clue> inScript(Dialect dialect) {
    return script().flatMap(ProgramSources::read).flatMap(source -> source.onlyIn(dialect));
  }

  /** A clue from any file that the program loads. */
  Optional<Clue> inImports(Dialect dialect) {
    return search(source -> source.onlyIn(dialect));
  }

  /** Syntax decides. Where it suits both dialects, an import that needs Python 2 or Java does. */
  Optional<Clue> python2Clue() {
    List<Clue> imports = new ArrayList<>();
    Optional<Clue> syntax =
        search(
            source -> {
              imports.addAll(legacyImports(source));
              return source.onlyIn(Dialect.PYTHON_3).or(() -> source.onlyIn(Dialect.PYTHON_2));
            });
    return syntax
        .or(() -> imports.stream().findFirst())
        .filter(clue -> clue.dialect() == Dialect.PYTHON_2);
  }

  private List<Clue> legacyImports(ProgramSource source) {
    return source.imports().stream()
        .filter(wanted -> wanted.level() == 0 && isLegacy(wanted.module()))
        .filter(wanted -> filesOf(wanted, source).isEmpty())
        .map(
            wanted ->
                new Clue(
                    source.path(),
                    wanted.line(),
                    Dialect.PYTHON_2,
                    "it imports " + wanted.module()))
        .toList();
  }

  private static boolean isLegacy(String module) {
    // Python 3 split urllib up, but kept the name as a package.
    boolean renamed = !Python2Names.module(module).equals(module) && !module.equals("urllib");
    return renamed || module.matches("(javax?|org\\.python)(\\..*)?");
  }

  private Optional<Clue> search(Function<ProgramSource, Optional<Clue>> question) {
    Deque<Path> waiting = new ArrayDeque<>(startingPoints());
    Set<Path> seen = new HashSet<>();
    int characters = 0;
    while (!waiting.isEmpty() && characters < MAX_CHARACTERS) {
      Path file = waiting.remove();
      ProgramSource source = seen.add(file) ? read(file).orElse(null) : null;
      if (source != null) {
        Optional<Clue> answer = question.apply(source);
        if (answer.isPresent()) {
          return answer;
        }
        characters += source.length();
        source.imports().forEach(wanted -> waiting.addAll(filesOf(wanted, source)));
        if (waiting.isEmpty() && seen.size() == 1 && importsTestRunner(source)) {
          waiting.addAll(TestFiles.below(invocation.directory()));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean importsTestRunner(ProgramSource source) {
    return source.imports().stream().anyMatch(wanted -> TEST_RUNNERS.contains(wanted.module()));
  }

  private List<Path> startingPoints() {
    if (program.form() != ProgramToRun.Form.MODULE) {
      return script().stream().toList();
    }
    if (!TEST_RUNNERS.contains(program.name())) {
      return filesOf(program.name() + ".__main__", importRoots());
    }
    List<Path> named = new ArrayList<>();
    for (String argument : program.arguments()) {
      if (argument.matches("[\\w./\\\\][\\w./\\\\ -]*")) {
        Path path = invocation.resolve(argument);
        named.addAll(Files.exists(path) ? TestFiles.below(path) : filesOf(argument, importRoots()));
      }
    }
    return named.isEmpty() ? TestFiles.below(invocation.directory()) : named;
  }

  private Optional<Path> script() {
    if (program.form() != ProgramToRun.Form.SCRIPT) {
      return Optional.empty();
    }
    Path script = invocation.resolve(program.name());
    return Optional.of(Files.isDirectory(script) ? script.resolve("__main__.py") : script);
  }

  private List<Path> importRoots() {
    List<Path> roots = new ArrayList<>();
    script().map(Path::getParent).ifPresent(roots::add);
    SearchPath.entries("PYTHONPATH", invocation)
        .forEach(entry -> roots.add(invocation.resolve(entry)));
    roots.addAll(List.of(invocation.directory(), root, root.resolve("src")));
    return roots;
  }

  private List<Path> filesOf(Import wanted, ProgramSource importer) {
    Path folder = requireNonNull(importer.path().getParent());
    List<Path> roots = importRoots();
    if (wanted.level() > 0) {
      roots = List.of(folder.resolve("../".repeat(wanted.level() - 1)).normalize());
    } else {
      // Python 2 and pytest both look beside the importer.
      roots.add(folder);
    }
    List<Path> files = new ArrayList<>(filesOf(wanted.module(), roots));
    for (String name : wanted.names()) {
      if (!name.equals("*")) {
        files.addAll(
            filesOf(wanted.module().isEmpty() ? name : wanted.module() + "." + name, roots));
      }
    }
    return files;
  }

  /** The files that importing a dotted name runs: each package on the way, and the module. */
  private static List<Path> filesOf(String module, List<Path> roots) {
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < roots.size() && files.isEmpty(); i++) {
      Path place = roots.get(i);
      for (String part : module.split("\\.", -1)) {
        Path initializer = place.resolve(part).resolve("__init__.py");
        Path file = Files.exists(initializer) ? initializer : place.resolve(part + ".py");
        if (Files.exists(file)) {
          files.add(file);
        }
        place = place.resolve(part);
      }
    }
    return files;
  }

  /** A pipe can be read only once, and the host has its own words for a file that is unreadable. */
  private static Optional<ProgramSource> read(Path file) {
    try {
      return Files.isRegularFile(file)
          ? Optional.of(new ProgramSource(SourceFile.read(file)))
          : Optional.empty();
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }
}
