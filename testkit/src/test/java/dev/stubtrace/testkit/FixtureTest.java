package dev.stubtrace.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class FixtureTest {
  private static final String TEXT =
      """
      # What is pinned.

      # --- lib.py
      x = 1

      # --- other.pyi
      y: int

      # --- lib.pyi
      x: int

      # --- reasons
      x run
      """;

  @TempDir Path folder;

  private Fixture fixture(String text) throws IOException {
    return new Fixture("sample", Files.writeString(folder.resolve("sample.py"), text));
  }

  @Test
  void expectationsAreNoFilesOfTheProject() throws IOException {
    assertThat(fixture(TEXT).files())
        .isEqualTo(Map.of("lib.py", "x = 1\n", "other.pyi", "y: int\n"));
  }

  @Test
  @DisabledIfSystemProperty(named = "fixture.update", matches = "true")
  void aDifferentOrMissingSectionFails() throws IOException {
    Fixture fixture = fixture(TEXT);
    fixture.expect(Map.of("lib.pyi", "x: int\n"));
    assertThatThrownBy(() -> fixture.expect(Map.of("lib.pyi", "x: str\n")))
        .hasMessageContainingAll("sample", "x: int", "x: str");
    assertThatThrownBy(() -> fixture.expect(Map.of("empty.pyi", "")))
        .hasMessageContaining("no such section");
  }

  @Test
  void anUpdateLeavesTheOtherSectionsAlone() throws IOException {
    fixture(TEXT).update(Map.of("lib.pyi", "x: str\n"));
    assertThat(folder.resolve("sample.py")).hasContent(TEXT.replace("x: int", "x: str"));
  }

  @Test
  void aRunThatFailsShowsItsOutput() throws IOException {
    Fixture fixture = fixture("# --- drive.py\nraise KeyError('lost')\n");
    Pythons.modern();
    assertThatThrownBy(() -> FixtureProject.create(fixture, folder.resolve("project")))
        .hasMessageContainingAll("sample", "KeyError: 'lost'");
  }
}
