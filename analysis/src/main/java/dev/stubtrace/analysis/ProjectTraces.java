package dev.stubtrace.analysis;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.binding.Target;
import dev.stubtrace.python.module.ModuleFinder;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.tracer.model.FunctionRef;
import dev.stubtrace.tracer.model.Trace;
import dev.stubtrace.tracer.model.TracedFile;
import dev.stubtrace.tracer.store.TraceStore;
import dev.stubtrace.tracer.store.TracedSources;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A project's traces, less those of functions that have changed since, and where their code is.
 *
 * @param root the project's folder, which paths in the trace are relative to
 * @param projectRoots the folders that the project's own modules are imported from
 * @param otherRoots the other folders that the traced interpreters imported from
 * @param ignoredFiles those of its sources that the project does not publish
 */
public record ProjectTraces(
    Trace trace,
    Path root,
    List<Path> projectRoots,
    List<Path> otherRoots,
    Set<Path> ignoredFiles) {
  private static final int STALE_SHOWN = 5;

  /** Reads the traces in a folder, which may hold none, and warns of damaged and of stale ones. */
  public static ProjectTraces load(Path root, Path folder, Consumer<String> warnings) {
    TracedSources sources = TracedSources.read(root, new TraceStore(folder), warnings);
    Trace trace = sources.trace();
    Set<FunctionRef> stale = sources.stale();
    warnOfStale(stale, trace, warnings);
    List<Path> own = projectRoots(root, trace, sources);
    return new ProjectTraces(
        stale.isEmpty() ? trace : trace.withoutCallsOf(stale::contains),
        root,
        own,
        sources.importRoots().stream().filter(one -> !own.contains(one)).toList(),
        Set.of());
  }

  public ProjectTraces ignoring(Set<Path> files) {
    return new ProjectTraces(trace, root, projectRoots, otherRoots, files);
  }

  /** Finds modules as a type checker would, if the project had no stubs yet. */
  public ModuleFinder finder() {
    return ModuleFinder.of(projectRoots).sourcesOnly().withSitePackages(otherRoots);
  }

  /** Finds the source of any module that the traced programs could import. */
  ModuleFinder sourceFinder() {
    return ModuleFinder.of(Stream.concat(projectRoots.stream(), otherRoots.stream()).toList())
        .sourcesOnly();
  }

  /** The oldest Python 3 that was traced, or Python 2 if there was none. */
  public Target target() {
    return Target.of(
        trace.files().stream()
            .map(TracedFile::python)
            .filter(version -> version.major() >= 3)
            .min(Comparator.naturalOrder())
            .map(version -> Collections.min(List.of(version, PythonVersion.NEWEST)))
            .orElse(PythonVersion.PYTHON_2));
  }

  private static List<Path> projectRoots(Path root, Trace trace, TracedSources sources) {
    Set<Path> roots = new LinkedHashSet<>(ModuleFinder.rootsOf(root));
    for (TracedFile file : trace.files()) {
      if (!file.isInstalled()) {
        sources
            .locate(file.path())
            .flatMap(path -> rootOf(path, file.module()))
            .ifPresent(roots::add);
      }
    }
    return roots.stream().filter(one -> one.startsWith(root)).toList();
  }

  private static Optional<Path> rootOf(Path file, String module) {
    Path root = file.endsWith("__init__.py") ? file.getParent() : file;
    for (int i = ModuleNames.parts(module).size(); i > 0 && root != null; i--) {
      root = root.getParent();
    }
    return Optional.ofNullable(root);
  }

  /** A function that was traced again after its change is no cause for a warning. */
  private static void warnOfStale(Set<FunctionRef> stale, Trace trace, Consumer<String> warnings) {
    Set<String> traced = trace.files().stream().map(TracedFile::path).collect(toSet());
    Set<String> current =
        trace.functions().stream()
            .filter(one -> !stale.contains(one))
            .map(ProjectTraces::label)
            .collect(toSet());
    List<String> lost =
        stale.stream()
            .filter(function -> traced.contains(function.path()))
            .map(ProjectTraces::label)
            .filter(label -> !current.contains(label))
            .distinct()
            .toList();
    if (!lost.isEmpty()) {
      int more = lost.size() - STALE_SHOWN;
      warnings.accept(
          "stale traces left out, as the source has changed: "
              + lost.stream().limit(STALE_SHOWN).collect(joining(", "))
              + (more > 0 ? " and " + more + " more" : "")
              + "; trace again with 'stubtrace run'");
    }
  }

  private static String label(FunctionRef function) {
    return function.path() + ":" + function.qualname();
  }
}
