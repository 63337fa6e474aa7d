package dev.stubtrace.corpus.againstcode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Fixture;
import dev.stubtrace.testkit.Pythons;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code check} finds the sources and the traces of a project, for the layers that need them. */
class AgainstCodeTest {
  @TempDir Path folder;

  @Test
  void stubsAreHeldAgainstTheirSources() {
    Workspace project = Workspace.in(folder).copy(Fixture.named("checker", "source/definitions"));

    assertThat(project.stubtrace("check").exited(1).out())
        .contains("[source-parameter]", "[missing-definition]");
  }

  @Test
  void callsAreReplayedUnlessTheirFunctionHasChanged() {
    Workspace project =
        Workspace.in(folder)
            .write("lib.py", "def edited(value): return value\n")
            .write("drive.py", "import lib\nlib.edited(1)\n")
            .write("stubs/lib.pyi", "def edited(value: str) -> str: ...\n");
    project.stubtrace("run", "--python", Pythons.modern(), "drive.py").succeeded();
    assertThat(project.stubtrace("check").exited(1).out()).contains("[trace-argument]");

    project.write("lib.py", "def edited(value): return value.strip()\n");

    project.stubtrace("check").succeeded();
  }
}
