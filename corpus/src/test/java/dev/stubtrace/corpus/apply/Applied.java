package dev.stubtrace.corpus.apply;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.CommandResult;
import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Fixture;
import java.nio.file.Path;
import java.util.List;

/** A fixture that was traced and annotated, and whose program then did what it did before. */
record Applied(Workspace project, String messages) {
  /** One of stubgen's fixtures, which pin the edits. Here the edited program has to run. */
  static Workspace fixture(String name, Path folder) {
    return Workspace.in(folder).copy(Fixture.named("stubgen", "apply/" + name));
  }

  static Workspace traced(Workspace project, String python) {
    project.stubtrace("run", "--python", python, "drive.py").succeeded();
    return project;
  }

  /** Also asserts that no trace went stale, and that a second run has nothing to do. */
  static Applied to(Workspace project, String python) {
    traced(project, python);
    CommandResult before = project.execute(python, "drive.py").succeeded();

    String messages = project.stubtrace("apply", "--verbose").succeeded().err();

    assertThat(project.execute(python, "drive.py").succeeded().out()).isEqualTo(before.out());
    assertThat(project.stubtrace("apply").succeeded().err())
        .contains("nothing to annotate")
        .doesNotContain("stale");
    return new Applied(project, messages);
  }

  String read(String file) {
    return project.read(file);
  }

  /** Each as {@code qualname: reason}. */
  List<String> skipped() {
    return messages
        .lines()
        .filter(line -> line.contains(": skipped "))
        .map(line -> line.split(": skipped ", 2)[1])
        .toList();
  }
}
