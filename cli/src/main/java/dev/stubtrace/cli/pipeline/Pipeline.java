package dev.stubtrace.cli.pipeline;

import dev.stubtrace.analysis.Analysis;
import dev.stubtrace.analysis.ProjectTraces;
import dev.stubtrace.analysis.repair.CheckedStubs;
import dev.stubtrace.analysis.repair.StubStyle;
import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.Progress;
import dev.stubtrace.cli.frame.Project;
import dev.stubtrace.cli.frame.SearchPath;
import dev.stubtrace.cli.settings.Setting;
import dev.stubtrace.cli.traces.NoTraces;
import dev.stubtrace.python.InputException;
import dev.stubtrace.python.PythonVersion;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The steps from traces to checked stubs, as a project's settings and a command's flags ask for
 * them.
 */
public record Pipeline(Project project, Invocation invocation) {
  /** Warns of damaged and of stale traces. There may be none at all. */
  public ProjectTraces traces() {
    return ProjectTraces.load(project.root(), project.traces(), invocation.console()::warning);
  }

  /**
   * Analyses the named modules and packages, or with no names all that was traced. A source that
   * does not parse is reported and left out.
   */
  public Analysis analyse(List<String> names, @Nullable List<String> excludeFlag) {
    try (Progress progress = invocation.console().progress("inferring", 3)) {
      progress.step();
      ProjectTraces traces = traces();
      if (traces.trace().isEmpty()) {
        throw NoTraces.in(project, invocation);
      }
      progress.step();
      List<String> excluded =
          project.settings().get(Setting.EXCLUDE, excludeFlag).orElse(List.of());
      Analysis analysis =
          Analysis.of(traces, moduleNames(names), moduleNames(excluded), classPath());
      for (InputException failure : analysis.failures()) {
        invocation.console().error(invocation.describe(failure) + "; the module is left out");
      }
      return analysis;
    }
  }

  /** The version to write for: as the flag or the project says, else the one that was traced. */
  public PythonVersion versionOf(String module, Analysis analysis, @Nullable PythonVersion flag) {
    return project
        .settings()
        .forModule(module)
        .pythonVersion(flag)
        .orElse(analysis.program().target().version());
  }

  public StubStyle style(
      Analysis analysis, @Nullable PythonVersion versionFlag, @Nullable Boolean docstringsFlag) {
    return new StubStyle(
        analysis,
        module -> versionOf(module, analysis, versionFlag),
        module -> project.settings().forModule(module).isOn(Setting.DOCSTRINGS, docstringsFlag));
  }

  public CheckedStubs check(StubStyle style) {
    try (Progress progress = invocation.console().progress("checking", CheckedStubs.STEPS)) {
      return CheckedStubs.of(style, progress::step);
    }
  }

  private List<Path> classPath() {
    return Stream.of("CLASSPATH", "JYTHONPATH")
        .flatMap(variable -> SearchPath.entries(variable, invocation).stream())
        .flatMap(this::resolve)
        .toList();
  }

  private Stream<Path> resolve(String entry) {
    try {
      return Stream.of(invocation.directory().resolve(entry));
    } catch (InvalidPathException unusableEntry) {
      return Stream.empty();
    }
  }

  private static List<String> moduleNames(List<String> words) {
    return words.stream().map(Setting::moduleName).toList();
  }
}
