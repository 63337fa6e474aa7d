package dev.stubtrace.corpus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.CommandResult;
import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Pythons;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
  private Workspace project;
  private String python;

  @BeforeEach
  void layOut(@TempDir Path folder) {
    python = Pythons.modern();
    project =
        Workspace.in(folder)
            .copy("fixtures/run/modern")
            .copy("fixtures/run/legacy")
            .with("PATH", Path.of(python).getParent().toString());
  }

  @Test
  void theProgramKeepsItsArgumentsStreamsAndStatus() {
    CommandResult run =
        project
            .withInput("typed")
            .stubtrace("run", "--python", python, "main.py", "--help", "--", "@x", "fail");
    assertThat(run)
        .isEqualTo(new CommandResult(7, "3 kg ['--help', '--', '@x', 'fail'] typed\n", ""));
  }

  @Test
  void modulesAndCommandsAreTracedToo() {
    assertThat(project.stubtrace("run", "-m", "main", "-m").succeeded().out()).contains("['-m']");
    project.stubtrace("run", "--traces", "other", "--", "python3", "main.py").succeeded();
    assertThat(project.stubtrace("list-modules", "--traces", "other").out()).contains("units");
  }

  @Test
  void stubsAreWrittenAndCheckedWithoutTouchingStandardOutput() {
    CommandResult run = project.stubtrace("run", "--stubs", "typed", "main.py", "fail").exited(7);
    assertThat(run.out()).isEqualTo("3 kg ['fail'] \n");
    assertThat(project.read("typed/units.pyi")).contains("unit: str) -> str");
  }

  @Test
  void oneLineNamesTheActivePython() {
    assertThat(project.stubtrace("run", "main.py").succeeded().err().lines())
        .singleElement()
        .asString()
        .contains("CPython 3.", "the active Python 3");
  }

  @Test
  void python2BehindDiscoveredTestsChoosesJython() {
    assertThat(project.stubtrace("run", "-m", "unittest", "discover").succeeded().err())
        .startsWith(
            "stubtrace: tracing on the embedded Jython 2.7, since banner.py:3 is Python 2 (print statement)");
  }

  @Test
  void withoutPython3JythonRuns() {
    CommandResult run =
        project.with("PATH", "").write("both.py", "print(1)\n").stubtrace("run", "both.py");
    assertThat(run.succeeded().err()).contains("Jython 2.7, since no Python 3 was found");
  }

  @Test
  void aScriptInTheWrongDialectIsRefused() {
    project
        .stubtrace("run", "--python", python, "banner.py")
        .refused(
            "banner.py:3 is Python 2 (print statement), and the host is CPython 3.", "--jython");
    project
        .stubtrace("run", "--jython", "units.py")
        .refused("units.py:2 is Python 3 (f-string)", "--python");
  }

  @Test
  void anImportInTheWrongDialectIsExplained() {
    assertThat(project.stubtrace("run", "--python", python, "start.py").exited(1).err())
        .contains("error: banner.py:3 is Python 2", "run with --jython");
  }

  @Test
  void whatIsMissingIsNamedWithTheWayOut() {
    project.stubtrace("run").refused("nothing to run");
    project.stubtrace("run", "absent.py").refused("absent.py: no such script");
    project.stubtrace("run", "python3", "main.py").refused("stubtrace run -- python3");
    project.stubtrace("run", "--", "absent").refused("absent: no such command");
    project
        .stubtrace("run", "--python", "absent", "main.py")
        .refused("absent: no such interpreter", "--jython");
    project.stubtrace("run", "--python", python, "--jython", "main.py").refused("two hosts");
    project.stubtrace("run", "--include", "src/shop", "main.py").refused("no such file or folder");
  }

  @Test
  void anOldInterpreterIsRefused() {
    project
        .stubtrace("run", "--python", Pythons.version("2.7"), "start.py")
        .refused("CPython 2.7 is too old", "--jython");
  }

  @Test
  void aRunThatRecordsNothingSaysSo() {
    assertThat(project.stubtrace("run", "--include", "unts", "main.py").succeeded().err())
        .contains("warning: nothing was traced: no code of unts ran");
  }

  @Test
  void settingsAboveTheWorkingFolderApplyAndFlagsWin() {
    project.write("pyproject.toml", "[tool.stubtrace]\njython = true\ntraces = 'recorded'\n");
    Workspace.in(project.path("docs"))
        .stubtrace("run", "--python", python, "../main.py")
        .succeeded();
    assertThat(project.path("recorded")).isNotEmptyDirectory();
  }
}
