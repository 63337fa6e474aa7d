package dev.stubtrace.corpus.inference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.Pythons;
import dev.stubtrace.corpus.harness.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules whose exact choice matters: each module of the fixture has its expected stub. */
class RulesTest {
  private static Workspace project;

  @BeforeAll
  static void traceAndStub(@TempDir Path folder) {
    project = Workspace.in(folder).copy("fixtures/inference");
    project.stubtrace("run", "--python", Pythons.modern(), "drive.py").succeeded();
    project.stubtrace("stub", "--python-version", "3.12").succeeded();
  }

  static List<String> modules() throws IOException {
    try (Stream<Path> sources = Files.list(project.path("rules"))) {
      return sources
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".py"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("modules")
  void writesTheExpectedStub(String source) {
    assertThat(project.read("stubs/rules/" + source + "i"))
        .isEqualTo(project.read("expected/rules/" + source + "i"));
  }

  @ParameterizedTest
  @CsvSource({
    "source_clues:padded, fallback",
    "source_clues:handed_on, handed-on",
    "source_clues:Invoice.annotate, stored",
    "source_clues:never_called, members",
    "source_clues:is_root, compared",
    "source_clues:after, operand",
    "source_clues:exists, expected",
    "tested_types:seconds, unrun-return",
    "streams:dump, stream",
    "buffers_and_paths:digest, buffer",
    "buffers_and_paths:inside, path",
    "peers:Length.exceeds, self"
  })
  void explainsWhichRuleGaveAType(String function, String rule) {
    assertThat(project.stubtrace("explain", "rules." + function).succeeded().out())
        .contains("[" + rule + "]");
  }
}
