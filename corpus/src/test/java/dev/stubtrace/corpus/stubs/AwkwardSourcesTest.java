package dev.stubtrace.corpus.stubs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.Mypy;
import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Pyright;
import dev.stubtrace.testkit.Pythons;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sources whose stubs are easy to get wrong, judged by a client and by the outside checkers. */
class AwkwardSourcesTest {
  @TempDir static Path folder;
  private static Workspace awkward;
  private static Workspace legacy;

  @BeforeAll
  static void writeStubs() {
    awkward = Workspace.in(folder.resolve("awkward")).copy("fixtures/stubs/awkward");
    awkward.stubtrace("run", "--python", Pythons.modern(), "drive.py").succeeded();
    awkward
        .stubtrace("stub", "--python-version", Mypy.PYTHON_VERSION, "--out", "../judged/awkward")
        .succeeded();
    awkward.copy(awkward.path("client.py"), "../judged/awkward/client.py");
    legacy = Workspace.in(folder.resolve("legacy")).copy("fixtures/stubs/legacy");
    legacy.stubtrace("run", "--jython", "drive.py").succeeded();
    legacy.stubtrace("stub", "--out", "../judged/legacy").succeeded();
  }

  @Test
  void pyrightAcceptsTheStubsAndTheirClient() {
    assertThat(Pyright.errorsBelow(folder.resolve("judged"))).isEmpty();
  }

  @Test
  void mypyAcceptsThemToo() {
    assertThat(Mypy.errorsIn(folder.resolve("judged/awkward"))).isEmpty();
  }

  @Test
  void theBundledCheckerAgrees() {
    awkward.stubtrace("check", "../judged/awkward").succeeded();
    legacy.stubtrace("check", "../judged/legacy").succeeded();
  }

  @Test
  void marksAnOverrideThatTheSourceGetsWrong() {
    assertThat(stub("base")).containsPattern("def scale\\(self, by: .*# type: ignore\\[override]");
    assertThat(awkward.stubtrace("explain", "odd.base:Square.scale").succeeded().out())
        .contains("no plainer type helps", "[incompatible-override]");
  }

  @Test
  void keepsOnlyThePrivateMethodsThatMatter() {
    assertThat(stub("base")).contains("def _area").doesNotContain("_helper");
    assertThat(stub("records")).doesNotContain("_get(", "scratch", "parsed", "_name");
  }

  @Test
  void keepsAWrittenTypeFromAPackageThatIsNotInstalled() {
    assertThat(stub("clashes"))
        .contains("from not_installed.models import Row  # type: ignore[import]")
        .contains("rows: Iterable[Row]");
  }

  @Test
  void speaksPython3OfPython2() {
    assertThat(legacy.read("../judged/legacy/lib.pyi"))
        .contains("from urllib.parse import quote as quote", "class Countdown(metaclass=ABCMeta):")
        .contains("__next__ = next", "def wait(queue: Queue, _async: bool = False) -> str: ...");
  }

  private static String stub(String module) {
    return awkward.read("../judged/awkward/odd/" + module + ".pyi");
  }
}
