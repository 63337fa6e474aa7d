package dev.stubtrace.tracer.store;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import dev.stubtrace.python.InputException;
import dev.stubtrace.python.fingerprint.Outline;
import dev.stubtrace.python.source.SourceFile;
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
    return trace.functions().stream()
        .collect(groupingBy(FunctionRef::path))
        .entrySet()
        .parallelStream()
        .flatMap(file -> staleIn(file.getKey(), file.getValue()).stream())
        .collect(toCollection(TreeSet::new));
  }

  private List<FunctionRef> staleIn(String path, List<FunctionRef> functions) {
    Optional<Path> file = locate(path);
    if (file.isEmpty()) {
      return functions;
    }
    List<FunctionRef> stale = new ArrayList<>(functions);
    try {
      Outline outline = Outline.of(Parser.parse(SourceFile.read(file.get())));
      stale.removeIf(traced -> !outline.find(traced.qualname(), traced.fingerprint()).isEmpty());
    } catch (InputException reportedWithTheModule) {
      stale.clear();
    }
    return stale;
  }

  private static Stream<Path> resolve(Path folder, String path) {
    try {
      return Stream.of(folder.resolve(path).normalize());
    } catch (InvalidPathException fromAnotherSystem) {
      return Stream.empty();
    }
  }
}
