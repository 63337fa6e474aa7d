package dev.stubtrace.tracer.store;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import dev.stubtrace.python.InputException;
import dev.stubtrace.python.fingerprint.Outline;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Dialect;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Parser;
import dev.stubtrace.tracer.model.FunctionRef;
import dev.stubtrace.tracer.model.Trace;
import dev.stubtrace.tracer.model.TracedFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds a trace's sources in this checkout, and tells which of its functions have changed. */
public final class TracedSources {
  private final Path project;
  private final List<Dialect> dialects;
  private final Map<String, List<Outline>> outlines = new ConcurrentHashMap<>();
  private final Map<String, String> keys = new ConcurrentHashMap<>();
  private Trace trace;
  private final List<Path> importRoots;

  /** Reads the traces of a store, and the sources that tell what their keys are. */
  public static TracedSources read(Path project, TraceStore store, Consumer<String> warnings) {
    TracedSources sources = new TracedSources(project, store.readPlaces());
    sources.trace.files().parallelStream()
        .map(TracedFile::path)
        .distinct()
        .forEach(sources::outlinesOf);
    sources.trace = store.read(sources.keys, warnings);
    return sources;
  }

  public Trace trace() {
    return trace;
  }

  public TracedSources(Path project, Trace trace) {
    this.project = project;
    // The two dialects read some text differently, such as print("x").
    this.dialects =
        trace.files().stream()
            .map(file -> file.python().isAtLeast(3, 0) ? Dialect.PYTHON_3 : Dialect.PYTHON_2)
            .distinct()
            .toList();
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
    if (locate(path).isEmpty()) {
      return functions;
    }
    List<Outline> readings = outlinesOf(path);
    return functions.stream()
        .filter(
            traced ->
                !readings.isEmpty()
                    && readings.stream()
                        .allMatch(
                            outline ->
                                outline.find(traced.qualname(), traced.fingerprint()).isEmpty()))
        .toList();
  }

  /** One for each dialect in which a file parses. */
  private List<Outline> outlinesOf(String path) {
    List<Outline> known = outlines.get(path);
    if (known == null) {
      known =
          locate(path).stream()
              .flatMap(
                  file -> dialects.stream().flatMap(dialect -> outlineOf(file, dialect).stream()))
              .toList();
      outlines.put(path, known);
    }
    return known;
  }

  private Optional<Outline> outlineOf(Path file, Dialect dialect) {
    try {
      ParsedFile parsed = Parser.parse(SourceFile.read(file), dialect);
      keys.putAll(KeyDigests.textsIn(parsed));
      return Optional.of(Outline.of(parsed));
    } catch (InputException notInThisDialect) {
      return Optional.empty(); // Whoever reads the module reports that.
    }
  }

  private static Stream<Path> resolve(Path folder, String path) {
    try {
      return Stream.of(folder.resolve(path).normalize());
    } catch (InvalidPathException fromAnotherSystem) {
      return Stream.empty();
    }
  }
}
