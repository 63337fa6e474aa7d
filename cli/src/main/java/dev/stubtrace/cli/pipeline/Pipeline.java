package dev.stubtrace.cli.pipeline;

import dev.stubtrace.analysis.Analysis;
import dev.stubtrace.analysis.JavaClasses;
import dev.stubtrace.analysis.ProjectTraces;
import dev.stubtrace.analysis.repair.CheckedStubs;
import dev.stubtrace.analysis.repair.StubStyle;
import dev.stubtrace.cli.frame.ClassPathFlag;
import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.ModuleArguments;
import dev.stubtrace.cli.frame.Progress;
import dev.stubtrace.cli.frame.Project;
import dev.stubtrace.cli.jython.JythonFiles;
import dev.stubtrace.cli.settings.Setting;
import dev.stubtrace.cli.traces.NoTraces;
import dev.stubtrace.python.InputException;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.stubgen.apply.Annotator;
import dev.stubtrace.stubgen.apply.ApplyStyle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
  public Analysis analyse(
      List<String> names, @Nullable List<String> excludeFlag, JavaFlags java, TracesFlag source)
      throws IOException {
    try (Progress progress = invocation.console().progress("inferring", 3)) {
      progress.step();
      ProjectTraces traces =
          source.isWithoutTraces() ? UntracedProject.of(project, invocation) : traces();
      if (traces.trace().isEmpty() && !source.isWithoutTraces()) {
        throw NoTraces.in(project, invocation);
      }
      if (traces.trace().isEmpty() && names.isEmpty()) {
        throw new InputException(
            "no Python modules in "
                + project.root()
                + "; start in the project's folder, or name an installed package");
      }
      progress.step();
      List<String> excluded =
          project.settings().get(Setting.EXCLUDE, excludeFlag).orElse(List.of());
      Analysis analysis =
          Analysis.of(
              traces.ignoring(GitIgnore.sourcesIn(project.root(), invocation)),
              moduleNames(names, traces),
              moduleNames(excluded, traces),
              traces.trace().ranPython2() ? javaClasses(java) : JavaClasses.NONE);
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

  /** One that writes only what has passed the check of the stubs, and fits the bodies. */
  public Annotator annotator(Analysis analysis, Map<String, ApplyStyle> styles) {
    CheckedStubs stubs = check(style(analysis, null, false));
    return new Annotator(
        analysis.program(),
        analysis.inferredTypes(),
        analysis.forBodies(stubs::fallbackInSource),
        analysis.trace(),
        styles,
        project.settings().get(Setting.HARMLESS_DECORATORS, null).orElse(List.of()));
  }

  /** The modules that words name, which may be paths. */
  public List<String> moduleNames(List<String> words, ProjectTraces traces) {
    return new ModuleArguments(traces.projectRoots(), invocation).names(words);
  }

  /**
   * What a command's flags say of Java classes.
   *
   * @param stubs the folder of the stubs, if a flag names it
   */
  public record JavaFlags(ClassPathFlag classPath, @Nullable Path stubs) {
    public static final JavaFlags NONE = new JavaFlags(new ClassPathFlag(), null);
  }

  /** Scripts import Jython's own classes too, so its jar comes last. */
  public JavaClasses javaClasses(JavaFlags flags) {
    List<Path> classPath = new ArrayList<>(flags.classPath().entries(project, invocation));
    Stream.of("CLASSPATH", "JYTHONPATH")
        .flatMap(variable -> invocation.variable(variable).stream())
        .forEach(path -> classPath.addAll(ClassPathFlag.split(path, invocation)));
    classPath.add(JythonFiles.jythonJar(invocation.environment()));
    return new JavaClasses(
        classPath,
        EarlierJavaStubs.in(project.stubs(flags.stubs())),
        invocation.console()::warning);
  }
}
