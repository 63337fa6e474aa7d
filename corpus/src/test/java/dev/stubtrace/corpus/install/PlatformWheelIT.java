package dev.stubtrace.corpus.install;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Pythons;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The wheel with a Java runtime, in a clean virtual environment with no Java in reach. */
@DisabledOnOs(OS.WINDOWS)
class PlatformWheelIT {
  @TempDir static Path environment;

  private static String stubtrace;

  private Workspace project;

  @BeforeAll
  static void install() throws IOException {
    stubtrace = environment.resolve("bin/stubtrace").toString();
    Workspace outside = Workspace.in(environment);
    outside.execute(Pythons.with("ensurepip"), "-m", "venv", ".").succeeded();
    outside
        .execute(
            environment.resolve("bin/pip").toString(),
            "install",
            "--no-index",
            BuiltWheel.PLATFORM.file().toString())
        .succeeded();

    assertThat(withoutJava(environment).execute(stubtrace, "--version").succeeded().err())
        .as("the first command explains its pause")
        .contains("preparing");
  }

  @BeforeEach
  void layOut(@TempDir Path folder) {
    project = withoutJava(folder).copy("fixtures/install/project");
  }

  @Test
  void itIsSmallEnoughForAPackageIndex() throws IOException {
    assertThat(Files.size(BuiltWheel.PLATFORM.file())).isLessThan(100_000_000);
  }

  @Test
  void itDoesTheMainJobOnBothHosts() {
    project.execute(stubtrace, "run", "--stubs", "three", "main.py").succeeded();
    project
        .execute(stubtrace, "run", "--jython", "--traces", "jython", "--stubs", "two", "main.py")
        .succeeded();

    assertThat(project.read("three/units.pyi")).contains("label(amount: float) -> str");
    assertThat(project.read("two/units.pyi")).contains("label(amount: float) -> str");
  }

  @Test
  void aModuleThatTheRuntimeLacksComesFromTheUsersJava() {
    project.write("build.py", "from com.sun.source.tree import Tree\n");

    assertThat(project.execute(stubtrace, "run", "--jython", "build.py").exited(1).err())
        .contains("own Java runtime", "install Java 17");
    project
        .with("JAVA_HOME", System.getProperty("java.home"))
        .execute(stubtrace, "run", "--jython", "build.py")
        .succeeded();
  }

  private static Workspace withoutJava(Path folder) {
    return Workspace.in(folder)
        .with("PATH", environment.resolve("bin").toString())
        .with("JAVA_HOME", "")
        .with("XDG_CACHE_HOME", environment.resolve("cache").toString());
  }
}
