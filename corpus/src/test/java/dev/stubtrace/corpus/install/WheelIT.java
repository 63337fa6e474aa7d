package dev.stubtrace.corpus.install;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.CommandResult;
import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Pythons;
import dev.stubtrace.testkit.Repository;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Has pip build and install the sdist, offline, and uses what that brings. */
@DisabledOnOs(OS.WINDOWS)
class WheelIT {
  @TempDir static Path environment;

  private static String python;
  private static String stubtrace;

  private Workspace project;

  @BeforeAll
  static void install() {
    python = environment.resolve("bin/python").toString();
    stubtrace = environment.resolve("bin/stubtrace").toString();
    Workspace outside = Workspace.in(environment);
    outside
        .execute(
            Pythons.with("ensurepip", "pytest", "xdist"),
            "-m",
            "venv",
            "--system-site-packages",
            ".")
        .succeeded();
    String sdist =
        outside
            .with("PYTHONPATH", Repository.ROOT.resolve("distribution/backend").toString())
            .execute(
                python, "-B", "-c", "import maven_backend; print(maven_backend.build_sdist('.'))")
            .succeeded()
            .out()
            .strip();
    Workspace.in(environment)
        .execute(python, "-m", "pip", "install", "--no-index", "--no-cache-dir", sdist)
        .succeeded();
  }

  @BeforeEach
  void layOut(@TempDir Path folder) {
    project =
        Workspace.in(folder)
            .copy("fixtures/install/project")
            .with("XDG_CACHE_HOME", environment.resolve("cache").toString());
  }

  @Test
  void theCommandDoesTheMainJobOnBothHosts() {
    assertThat(project.execute(stubtrace, "run", "--stubs", "three", "main.py").succeeded().err())
        .contains(python);
    project
        .execute(stubtrace, "run", "--jython", "--traces", "jython", "--stubs", "two", "main.py")
        .succeeded();
    assertThat(project.read("three/units.pyi")).contains("label(amount: float) -> str");
    assertThat(project.read("two/units.pyi")).contains("label(amount: float) -> str");
  }

  @Test
  void aMissingOrOldJavaGetsOneMessage() {
    project
        .with("JAVA_HOME", "")
        .with("PATH", "/nowhere")
        .execute(stubtrace)
        .refused("Java 17 or later", "found none");
    project
        .copy(Repository.CORPUS.resolve("fixtures/install/old-java"), "jdk/bin/java")
        .with("JAVA_HOME", project.path("jdk").toString())
        .execute(stubtrace)
        .refused("Java 17 or later", "is Java 8");
  }

  @Test
  void aJavaThatCannotStartIsNoFinding() {
    assertThat(
            project
                .execute("sh", "-c", "ulimit -v 1000000; exec \"$0\" check", stubtrace)
                .exited(2)
                .err())
        .contains("cannot start", "ulimit -v");
  }

  @Test
  void thePluginTracesTestsAndConftestWithoutJava() {
    withoutJava("-m", "pytest", "--stubtrace");
    assertThat(stub()).contains("grams(text: str)", "label(amount: float)", "banner(width: int)");
  }

  @Test
  void thePluginFollowsXdistWorkersAndReadsTheSettings() {
    project.write("pyproject.toml", "[tool.stubtrace]\ntraces = 'recorded'\n");
    CommandResult run = withoutJava("-m", "pytest", "-n", "2", "--stubtrace");
    assertThat(run.out()).contains("2 passed in");
    assertThat(project.path("recorded")).isNotEmptyDirectory();
    assertThat(stub()).contains("grams(text: str)", "label(amount: float)");
  }

  @Test
  void thePluginIsInertWithoutItsFlag() {
    project.write(
        "tests/test_inert.py",
        "import sys\ndef test_inert(): assert '_stubtrace_agent' not in sys.modules\n");
    assertThat(withoutJava("-m", "pytest").out()).contains("3 passed");
    assertThat(project.path(".stubtrace")).doesNotExist();
  }

  @Test
  void aBlockTracesOnlyItself() {
    withoutJava("partly.py");
    assertThat(stub())
        .contains("grams(text: str)", "label(amount: float)")
        .doesNotContain("banner(width: int)");
  }

  private CommandResult withoutJava(String... arguments) {
    List<String> command = new ArrayList<>(List.of(python));
    command.addAll(List.of(arguments));
    return project.with("PATH", "/nowhere").with("JAVA_HOME", "").execute(command).succeeded();
  }

  private String stub() {
    return project.stubtrace("stub", "units", "--print").succeeded().out();
  }
}
