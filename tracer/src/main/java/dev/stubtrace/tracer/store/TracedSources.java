package dev.stubtrace.tracer.store;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import dev.stubtrace.python.InputException;
import dev.stubtrace.python.fingerprint.Outline;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Dialect;
import dev.stubtrace.python.syntax.Parser;
import dev.stubtrace.tracer.model.FunctionRef;
import dev.stubtrace.tracer.model.Trace;
import dev.stubtrace.tracer.model.TracedFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds a trace's sources in this checkout, and tells which of its functions have changed. */
public final class TracedSources {
  private final Path project;
  private final Trace trace;
  private final List<Path> importRoots;

  public TracedSources(Path project, Trace trace) {
    this.project = project;
    this.trace = trace;
    this.importRoots =
        trace.importRoots().stream()
            .flatMap(root -> resolve(project, root))
            .filter(Files::isDirectory)
            .distinct()
            .toList();
  }

  /** Those of the interpreters' import roots that exist here, standard libraries included. */
  public List<Path> importRoots() {
    return importRoots;
  }

  /** The file that a path in the trace stands for, if it exists. */
  public Optional<Path> locate(String path) {
    Stream<Path> candidates =
        path.startsWith(TracedFile.INSTALLED)
            ? importRoots.stream()
                .flatMap(root -> resolve(root, path.substring(TracedFile.INSTALLED.length())))
            : resolve(project, path);
    return candidates.filter(Files::isRegularFile).findFirst();
  }

  /** The functions that have changed or gone. A file that does not parse has no say. */
  public SortedSet<FunctionRef> stale() {
    // The two dialects read some text differently, such as print("x").
    List<Dialect> dialects =
        trace.files().stream()
            .map(file -> file.python().isAtLeast(3, 0) ? Dialect.PYTHON_3 : Dialect.PYTHON_2)
            .distinct()
            .toList();
    return trace.functions().stream()
        .collect(groupingBy(FunctionRef::path))
        .entrySet()
        .parallelStream()
        .flatMap(file -> staleIn(file.getKey(), file.getValue(), dialects).stream())
        .collect(toCollection(TreeSet::new));
  }

  private List<FunctionRef> staleIn(
      String path, List<FunctionRef> functions, List<Dialect> dialects) {
    Optional<Path> file = locate(path);
    if (file.isEmpty()) {
      return functions;
    }
    List<FunctionRef> stale = new ArrayList<>(functions);
    boolean parses = false;
    for (Dialect dialect : dialects) {
      try {
        Outline outline = Outline.of(Parser.parse(SourceFile.read(file.get()), dialect));
        stale.removeIf(traced -> !outline.find(traced.qualname(), traced.fingerprint()).isEmpty());
        parses = true;
      } catch (InputException notInThisDialect) {
        // Whoever reads the module reports that.
      }
    }
    return parses ? stale : List.of();
  }

  private static Stream<Path> resolve(Path folder, String path) {
    try {
      return Stream.of(folder.resolve(path).normalize());
    } catch (InvalidPathException fromAnotherSystem) {
      return Stream.empty();
    }
  }
}
