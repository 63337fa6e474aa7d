package dev.stubtrace.corpus.stubs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.CommandResult;
import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Pyright;
import dev.stubtrace.testkit.Pythons;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A {@code type: ignore} is for the faults of the source, and never for those of inference. */
class RepairTest {
  private static Workspace project;

  @BeforeAll
  static void writeStubs(@TempDir Path folder) {
    project = Workspace.in(folder).copy("fixtures/stubs/repairs");
    project.stubtrace("run", "--python", Pythons.modern(), "drive.py").succeeded();
    project.stubtrace("stub").succeeded();
  }

  @Test
  void theRepairedStubsAreValid() {
    assertThat(Pyright.errorsBelow(project.path("stubs"))).isEmpty();
    project.stubtrace("check").succeeded();
  }

  @Test
  void theSourcesFaultsKeepTheirTypes() {
    assertThat(project.read("stubs/faulty.pyi"))
        .contains(
            "from not_installed import Row  # type: ignore[import]",
            "def scale(self, by: int, origin: str) -> None: ...  # type: ignore[override]",
            "def name(self) -> bytes: ...  # type: ignore[override]",
            "def move(self, step: str) -> None: ...  # type: ignore[override]");
    assertThat(project.stubtrace("stub", "faulty", "--print").succeeded().err())
        .contains("0 fallbacks, 4 'type: ignore' comments");
  }

  @Test
  void overloadsThatFailGiveWayToOneSignatureWithTheSameTypes() {
    assertThat(project.stubtrace("explain", "sound:Zone.tzname").succeeded().out())
        .contains(
            "def tzname(self, moment: datetime | None) -> str | None: ...",
            "fell back to one bare signature");
  }

  @Test
  void aSoundSourceGetsNoIgnore() {
    CommandResult printed = project.stubtrace("stub", "sound", "--print").succeeded();

    assertThat(printed.out())
        .doesNotContain("type: ignore")
        .contains("def __setitem__(", "def spy");
    assertThat(printed.err()).contains("0 'type: ignore' comments");
  }
}
