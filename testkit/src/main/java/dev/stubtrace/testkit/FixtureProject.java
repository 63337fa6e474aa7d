package dev.stubtrace.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Target;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.module.ModuleFinder;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.tracer.TraceOptions;
import dev.stubtrace.tracer.cpython.CPythonHost;
import dev.stubtrace.tracer.model.Trace;
import dev.stubtrace.tracer.store.TraceStore;
import dev.stubtrace.tracer.store.TracedSources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A fixture's files on disk, once its {@code drive.py} has run under the CPython agent.
 *
 * @param trace empty if there is no {@code drive.py}
 * @param program the sources, read for Python 3.12, or for Python 2 if one parses only as that
 * @param modules the library: every source but {@code drive.py} and tests
 */
public record FixtureProject(
    Fixture fixture, Path root, Trace trace, Program program, List<ModuleScope> modules) {
  public static final String DRIVER = "drive.py";

  /** Not the version that happens to be installed, so that expectations hold on any machine. */
  public static final PythonVersion VERSION = new PythonVersion(3, 12);

  static FixtureProject create(Fixture fixture, Path folder) throws IOException {
    fixture.writeTo(folder);
    Path root = folder.toRealPath();
    Trace trace = fixture.section(DRIVER).isPresent() ? run(fixture, root) : Trace.EMPTY;
    FixtureProject project = read(fixture, root, trace, VERSION);
    return project.modules.stream().anyMatch(ModuleScope::isPython2)
        ? read(fixture, root, trace, PythonVersion.PYTHON_2)
        : project;
  }

  public List<String> moduleNames() {
    return modules.stream().map(module -> module.file().name()).toList();
  }

  /** The driver and the tests. */
  public List<ModuleFile> clients() {
    return fixture.files().keySet().stream()
        .flatMap(
            path -> path.endsWith(".py") ? ModuleNames.of(Path.of(path)).stream() : Stream.empty())
        .filter(name -> !moduleNames().contains(name))
        .flatMap(name -> program().finder().findOutsideTypeshed(name).stream())
        .toList();
  }

  /** The title of the section that holds a module's source. */
  public String titleOf(ModuleScope module) {
    return root.relativize(module.file().path()).toString().replace('\\', '/');
  }

  private static FixtureProject read(
      Fixture fixture, Path root, Trace trace, PythonVersion version) {
    Program program = new Program(ModuleFinder.of(List.of(root)), Target.of(version));
    List<ModuleScope> modules =
        fixture.files().keySet().stream()
            .filter(path -> path.endsWith(".py") && !path.equals(DRIVER))
            .flatMap(path -> ModuleNames.of(Path.of(path)).stream())
            .filter(name -> !ModuleNames.isTest(name))
            .sorted()
            .map(name -> program.module(name).orElseThrow())
            .toList();
    modules.forEach(module -> assertThat(module.failure()).as(fixture.name()).isEmpty());
    return new FixtureProject(fixture, root, trace, program, modules);
  }

  private static Trace run(Fixture fixture, Path root) {
    Path traces = root.resolve(".stubtrace");
    ProcessBuilder python = new ProcessBuilder(Pythons.modern(), DRIVER).directory(root.toFile());
    Map<String, String> environment = python.environment();
    // Without its cached bytecode, the agent takes longer to start than a fixture takes to run.
    environment.keySet().removeAll(List.of("PYTHONPATH", "PYTHONDONTWRITEBYTECODE"));
    environment.put("PYTHONHASHSEED", "0");
    var options = new TraceOptions(root, traces, List.of(), List.of(), /* exhaustive= */ false);
    environment.putAll(CPythonHost.environment(options, environment));
    ProgramExit exit = ProgramExit.of(python);
    assertThat(exit.status()).as("the run of %s:%n%s", fixture.name(), exit.err()).isZero();
    return TracedSources.read(
            root, new TraceStore(traces), warning -> fail(fixture.name() + ": " + warning))
        .trace();
  }
}
