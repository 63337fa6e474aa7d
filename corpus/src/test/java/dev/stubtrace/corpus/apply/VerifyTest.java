package dev.stubtrace.corpus.apply;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Programs;
import dev.stubtrace.testkit.Pyright;
import dev.stubtrace.testkit.Pythons;
import dev.stubtrace.testkit.Repository;
import java.io.File;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the user's own checker has to say of the annotations. */
class VerifyTest {
  @TempDir Path folder;

  private Workspace traced() {
    Workspace project =
        Workspace.in(folder)
            .write("drive.py", "import lib\nlib.double(1), lib.shout('a')\n")
            .write(
                "lib.py",
                """
    def double(number):
        return number * 2


    def shout(word):
        return word.upper()


    def later() -> None:
        shout("a", "already wrong")
    """)
            .write("client.py", "import lib\nlib.double('a')\n")
            .write("mypy.ini", "[mypy]\n");
    return Applied.traced(project, Pythons.modern())
        .with(
            "PATH",
            Repository.ROOT.resolve("node_modules/.bin")
                + File.pathSeparator
                + System.getenv("PATH"));
  }

  @Test
  void pyrightsNewErrorsCostTheirAnnotationsAndNoOthers() {
    Workspace project = traced();
    assertThat(project.stubtrace("apply", "--verify", "pyright").succeeded().err())
        .contains("client.py:2: Argument of type", "withdrew double (number)");
    assertThat(project.read("lib.py"))
        .contains("def shout(word: str) -> str:")
        .doesNotContain("number: int");
    assertThat(Pyright.errorsIn(folder)).singleElement().asString().contains("lib.py:10");
  }

  @Test
  void mypyCanVerifyToo() {
    Programs.require("mypy");
    Workspace project =
        traced()
            .write(
                "lib.py",
                "def double(number):\n    return number * 2\n\n\ndef shout(word):\n    word.upper()\n\n\nLOUD = shout('a')\n");
    assertThat(
            Applied.traced(project, Pythons.modern())
                .stubtrace("apply", "--verify", "mypy")
                .succeeded()
                .err())
        .contains("does not return a value", "withdrew shout (return)");
    assertThat(project.read("lib.py")).contains("def double(number: int) -> int:");
  }

  @Test
  void aMissingCheckerChangesNothing() {
    Workspace project = traced().with("PATH", "");
    String before = project.read("lib.py");
    project
        .stubtrace("apply", "--verify", "mypy")
        .refused("mypy is not on the PATH", "pip install mypy");
    project.stubtrace("apply", "--verify", "pytype").refused("choose pyright or mypy");
    assertThat(project.read("lib.py")).isEqualTo(before);
  }

  @Test
  void reportCallsReadyOnlyWhatMypyAccepts() {
    Programs.require("mypy");
    Workspace project =
        Workspace.in(folder)
            .write("drive.py", "import good, bad, open_ended\n")
            .write("good.py", "def f(n: int) -> int:\n    return n\n")
            .write("bad.py", "def f(n: list) -> int:\n    return len(n)\n")
            .write("open_ended.py", "def f(thing):\n    return thing.unheard_of()\n");
    assertThat(Applied.traced(project, Pythons.modern()).stubtrace("report").succeeded().out())
        .contains(
            "module = [\"good\"]", "bad.py:1: Missing type parameters", "Nothing more to apply")
        .doesNotContain("Migrate next");
  }
}
