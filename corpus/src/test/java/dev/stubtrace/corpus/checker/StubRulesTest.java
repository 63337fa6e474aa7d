package dev.stubtrace.corpus.checker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.checker.Code;
import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The first layer, on stubs that are known to be right. */
class StubRulesTest {
  @TempDir Path folder;

  @Test
  void findsNoErrorInTypeshedsStandardLibrary() {
    Path stdlib = Repository.ROOT.resolve("node_modules/pyright/dist/typeshed-fallback/stdlib");

    assertThat(Workspace.in(folder).stubtrace("check", stdlib.toString()).succeeded().out())
        .containsPattern("(?m)^0 errors .* in 7\\d\\d stubs");
  }

  @Test
  void findsNoErrorInTheReferenceStubs() throws IOException {
    try (Stream<Path> folders =
        Files.find(
            Repository.CORPUS.resolve("cases"), 3, (path, unused) -> path.endsWith("reference"))) {
      String[] arguments =
          Stream.concat(Stream.of("check"), folders.map(Path::toString)).toArray(String[]::new);

      assertThat(arguments).hasSizeGreaterThan(70);
      Workspace.in(folder).stubtrace(arguments).succeeded();
    }
  }

  @Test
  void everyCodeIsDocumented() throws IOException {
    String page = Files.readString(Repository.ROOT.resolve("docs/checker.md"));

    assertThat(Code.values()).allMatch(code -> page.contains("| `" + code + "` |"));
  }
}
