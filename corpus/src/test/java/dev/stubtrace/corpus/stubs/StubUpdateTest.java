package dev.stubtrace.corpus.stubs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Fixture;
import dev.stubtrace.testkit.Pythons;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StubUpdateTest {
  private static final String STUB = "stubs/lib.pyi";
  private static final Fixture EDITED = Fixture.named("stubgen", "update/edited");
  private static final String BEFORE = EDITED.section(STUB).orElseThrow();
  private static final String AFTER = EDITED.section("lib.pyi updated").orElseThrow();

  private Workspace project;

  @BeforeEach
  void trace(@TempDir Path folder) {
    project = Workspace.in(folder).copy(EDITED);
    project.stubtrace("run", "--python", Pythons.modern(), "drive.py").succeeded();
  }

  @Test
  void fillsGapsAddsDefinitionsAndKeepsTheRest() {
    assertThat(updated(BEFORE)).isEqualTo(AFTER);
    project.stubtrace("stub", "--update", "--check").succeeded();
  }

  @Test
  void keepsLineEndsAndTheByteOrderMark() {
    assertThat(updated(savedOnWindows(BEFORE))).isEqualTo(savedOnWindows(AFTER));
  }

  @Test
  void completesAStubWithoutImportsOrWithoutAnything() {
    for (String sparse : List.of("", "# mine", "# mine\ndef greet(name): ...")) {
      assertThat(updated(sparse)).contains("def greet(name: str) -> str: ...");
      project.stubtrace("check").succeeded();
    }
  }

  @Test
  void leavesAStubThatDoesNotParse() {
    project.write(STUB, "def greet(:\n");
    assertThat(project.stubtrace("stub", "--update").exited(2).err()).contains(STUB + ":1:11:");
    assertThat(project.read(STUB)).isEqualTo("def greet(:\n");
  }

  private String updated(String stub) {
    project.write(STUB, stub).stubtrace("stub", "--update").succeeded();
    return project.read(STUB);
  }

  private static String savedOnWindows(String text) {
    return "\uFEFF" + text.replace("\n", "\r\n");
  }
}
