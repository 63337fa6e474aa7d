package dev.stubtrace.corpus.apply;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.CommandResult;
import dev.stubtrace.corpus.harness.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Python2Test {
  @Test
  void getsTypeCommentsAndStillRunsOnJython(@TempDir Path folder) {
    Workspace project = Workspace.in(folder).copy("fixtures/apply/legacy");
    CommandResult before = project.stubtrace("run", "--jython", "drive.py").succeeded();

    assertThat(project.stubtrace("apply").succeeded().err())
        .contains("skipped short: a type comment needs the body on a line of its own");

    assertThat(project.read("lib.py")).isEqualTo(project.read("lib.expected"));
    assertThat(project.read("both.py"))
        .isEqualTo("def double(number):\n    # type: (int) -> int\n    return number * 2\n");
    assertThat(project.stubtrace("apply").succeeded().err())
        .contains("nothing to annotate")
        .doesNotContain("stale");
    assertThat(project.stubtrace("run", "--jython", "drive.py").succeeded().out())
        .isEqualTo(before.out());
  }

  @Test
  void stringsAreNamedAsInPython2AndTheirBoundariesReported(@TempDir Path folder) {
    Workspace project =
        Workspace.in(folder)
            .write("drive.py", "import lib\nlib.read('a'), lib.size('a'), lib.size(u'a')\n")
            .write(
                "lib.py",
                """
    def read(raw):
        return [raw.decode("ascii")]
    def size(word):
        return xrange(word.count("a"))
    """);
    project.stubtrace("run", "--jython", "drive.py").succeeded();
    assertThat(project.stubtrace("report").out())
        .contains(
            "lib.py:1: read() takes raw as bytes", "lib.py:2: raw.decode() turns bytes into text");
    project.stubtrace("apply").succeeded();
    assertThat(project.read("lib.py"))
        .contains("# type: (bytes) -> List[Text]", "# type: (Union[str, Text]) -> xrange");
  }
}
