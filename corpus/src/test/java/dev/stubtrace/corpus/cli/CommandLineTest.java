package dev.stubtrace.corpus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Programs;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  private Workspace project;

  @BeforeEach
  void layOut(@TempDir Path folder) {
    project = Workspace.in(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run",
        "stub",
        "check",
        "apply",
        "explain",
        "report",
        "list-modules",
        "merge",
        "clean"
      })
  void everyCommandIsListedAndHasHelpWithExamples(String command) {
    assertThat(project.stubtrace("--help").succeeded().out()).contains("\n  " + command + " ");
    assertThat(project.stubtrace(command, "--help").succeeded().out())
        .containsSubsequence("Examples:", "stubtrace " + command);
  }

  @Test
  void theVersionIsTheBuilds() {
    assertThat(project.stubtrace("--version").succeeded().out())
        .matches("stubtrace \\d+\\.\\d+\\.\\d+\\s*");
  }

  @Test
  void misuseGetsOneLine() {
    project.stubtrace("stubb").refused("the nearest is stub", "stubtrace --help");
    project.stubtrace("run", "--exhastive", "x.py").refused("--exhaustive", "stubtrace run --help");
    project.stubtrace("stub", "--python-version", "3.7").refused("3.8 to 3.14");
    assertThat(project.stubtrace().exited(2).err()).startsWith("Usage:");
  }

  @Test
  void anUnknownSettingStopsACommand() {
    project
        .write("pyproject.toml", "[tool.stubtrace]\ntrace = 'x'\n")
        .stubtrace("list-modules")
        .refused("pyproject.toml:2:1", "'trace'", "'traces'");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void bashCompletesOptions() {
    project.write("completion.sh", project.stubtrace("completion").succeeded().out());
    String complete =
        "source completion.sh; COMP_WORDS=(stubtrace run --jy); COMP_CWORD=2; COMP_LINE='stubtrace run --jy';"
            + " _complete_stubtrace; echo ${COMPREPLY[@]}";
    assertThat(project.execute(Programs.require("bash"), "-c", complete).out())
        .isEqualTo("--jython\n");
  }
}
