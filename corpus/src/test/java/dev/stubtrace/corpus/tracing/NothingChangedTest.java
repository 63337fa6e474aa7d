package dev.stubtrace.corpus.tracing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.CommandResult;
import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Pythons;
import dev.stubtrace.testkit.Repository;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A traced program behaves as it does untraced. */
class NothingChangedTest {
  private Workspace project;

  @BeforeEach
  void copyFixture(@TempDir Path folder) {
    project = Agent.fixture("harmless", folder);
  }

  @OnEachPython
  void surroundingsAndTracebacks(String version) {
    project.withInput("typed");
    CommandResult outcome =
        sameTraced(Pythons.version(version), "-Walways", "surroundings.py", "a b");

    assertThat(outcome.exited(1).err()).contains("the traceback is the program's own");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3.8", "3.11", "3.12", "3.13"})
  void hostileAndEnormousValues(String version) {
    assertThat(sameTraced(Pythons.version(version), "hostile.py").out()).startsWith("[] [1, 2]");
  }

  @OnEachPython
  void objectLifetimes(String version) {
    assertThat(sameTraced(Pythons.version(version), "lifetimes.py").out().lines())
        .isNotEmpty()
        .allMatch(line -> line.endsWith("None"));
  }

  @OnEachPython
  void recursionLimits(String version) {
    sameTraced(Pythons.version(version), "recursion.py").succeeded();

    assertThat(Agent.calls(project)).contains("after_overflow(value: int) returns #0 int");
  }

  @OnEachHook
  void recordingGivesNoOtherThreadATurn(String version) {
    assertThat(sameTraced(Pythons.version(version), "race.py").out()).startsWith("0 turns");
    assertThat(Agent.calls(project)).contains("take(value: bytes) returns #0 bytes");
  }

  @OnEachHook
  void exceptionsFromSignalHandlersArrive(String version) {
    Agent.attach(project, List.of(), List.of(), true);
    CommandResult outcome = project.execute(Pythons.version(version), "signals.py").succeeded();

    assertThat(outcome.out()).isEqualToIgnoringNewLines("all arrived");
    assertThat(outcome.err()).doesNotContain("fault");
  }

  @Test
  void noSignalIsLeftBlocked() {
    String code = "import signal; print(signal.pthread_sigmask(signal.SIG_BLOCK, []))";

    assertThat(Agent.attach(project).execute(Pythons.modern(), "-c", code).out())
        .startsWith("set()");
  }

  @Test
  void aProgramMayCloseEveryDescriptor() {
    sameTraced(Pythons.modern(), "descriptors.py").succeeded();

    assertThat(Agent.calls(project)).contains("take(value: str) returns #0 str");
  }

  @OnEachPython
  void besideADebugger(String version) {
    assertThat(sameTraced(Pythons.version(version), "debugged.py").out()).contains("value = [1]");
  }

  @Test
  void besideCoverage() {
    String python = Pythons.with("coverage");
    project.execute(python, "-m", "coverage", "run", "recursion.py").succeeded();
    CommandResult plain = project.execute(python, "-m", "coverage", "report", "-m").succeeded();
    Agent.attach(project).execute(python, "-m", "coverage", "run", "recursion.py").succeeded();

    assertThat(project.execute(python, "-m", "coverage", "report", "-m")).isEqualTo(plain);
    assertThat(Agent.calls(project)).contains("after_overflow(value: int) returns #0 int");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.7", "3.7", "3.8", "3.13"})
  void anExistingSitecustomizeStillRuns(String version) {
    project.with("PYTHONPATH", project.path("site").toString());
    CommandResult plain = greet(version);
    Agent.attach(project);

    assertThat(greet(version)).isEqualTo(plain);
    assertThat(plain.out()).contains("from the hidden sitecustomize");
  }

  private CommandResult greet(String version) {
    String code = "import sys; print(sys.modules['sitecustomize'].GREETING, sys.path)";
    return project.execute(Pythons.version(version), "-c", code);
  }

  @Test
  void aVirtualEnvironmentInTheProjectIsNotItsCode() {
    project.execute(Pythons.version("3.12"), "-m", "venv", "--without-pip", "env").succeeded();
    project.write("env/lib/python3.12/site-packages/installed.py", "def f(): pass\nf()\n");
    String code = "import sys, installed, lib; print(lib.take(sys.prefix), sys.path)";
    sameTraced(project.path("env/bin/python").toString(), "-c", code).succeeded();

    assertThat(Agent.trace(project).modules()).containsExactly("lib");
  }

  @OnEachHook
  void aFaultInTheAgentCostsOneWarning(String version) {
    CommandResult outcome =
        Agent.attach(project).execute(Pythons.version(version), "-Wignore", "sabotage.py");

    assertThat(outcome.succeeded().out()).contains("1.5");
    assertThat(outcome.err().lines()).singleElement().asString().contains("tracing stopped");
    assertThat(Agent.calls(project)).containsExactly("take(value: int) returns #0 int");
  }

  @OnEachHook
  void aFullDiskCostsOneWarning(String version) {
    CommandResult outcome =
        Agent.attach(project).execute(Pythons.version(version), "-Wignore", "small_disk.py");

    assertThat(outcome.succeeded().out()).contains("done");
    assertThat(outcome.err().lines()).singleElement().asString().contains("cannot write traces");
  }

  @Test
  void aFolderThatCannotBeWrittenCostsOneWarning() {
    project.write(".stubtrace", "a file in the way");
    CommandResult outcome =
        Agent.attach(project).execute(Pythons.modern(), "-Wignore", "descriptors.py");

    assertThat(outcome.succeeded().err().lines()).singleElement().asString().contains("--traces");
  }

  @OnEachPython
  void nothingThatTheProgramHasPatchedIsCalled(String version) {
    assertThat(sameTraced(Pythons.version(version), "patched.py").succeeded().out())
        .startsWith("[]");
  }

  @OnEachPython
  void noModuleIsLeftToHideOneOfTheProjects(String version) {
    sameTraced(Pythons.version(version), "modules.py").succeeded();
  }

  @OnEachHook
  void instancesGainNoWeakReference(String version) {
    sameTraced(Pythons.version(version), "references.py").succeeded();
  }

  @Test
  void anotherToolKeepsItsIdAndWhatItHasDisabled() {
    assertThat(
            Agent.attach(project)
                .execute(Pythons.modern(), "-Wignore", "other_tools.py")
                .succeeded()
                .out())
        .startsWith("1 [0, 0, 0, 0]");
    assertThat(Agent.calls(project))
        .contains("take(value: str) returns #0 str", "take(value: float) returns #0 float");
  }

  @Test
  void underGeventNoSignalIsBlocked() {
    project.with("PYTHONPATH", Repository.ROOT.resolve("tracer/src/main/python").toString());
    assertThat(project.execute(Pythons.with("gevent"), "green.py").succeeded().out())
        .startsWith("set()");
    assertThat(Agent.calls(project)).contains("take(value: int) returns #0 int");
  }

  @Test
  void aSubinterpreterCanBeDestroyed() {
    sameTraced(Pythons.version("3.8"), "subinterpreter.py").succeeded();
  }

  @Test
  void aFakeFileSystemGetsNoTraces() {
    Agent.attach(project)
        .execute(Pythons.with("pytest", "pyfakefs"), "-m", "pytest", "test_fake_files.py")
        .succeeded();
    assertThat(Agent.calls(project)).contains("take(value: int) returns #0 int");
  }

  private CommandResult sameTraced(String... command) {
    project.with("PYTHONWARNINGS", "ignore");
    CommandResult plain = project.execute(command);
    assertThat(Agent.attach(project).execute(command)).isEqualTo(plain);
    assertThat(Agent.calls(project)).isNotEmpty();
    return plain;
  }
}
