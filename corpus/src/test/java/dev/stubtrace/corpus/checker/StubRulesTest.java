package dev.stubtrace.corpus.checker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.checker.Code;
import dev.stubtrace.corpus.harness.Pyright;
import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The first layer, on stubs whose comments say what is wrong with each line. */
class StubRulesTest {
  private static final Pattern EXPECTED = Pattern.compile("[#,] (error|warning): ([\\w-]+)");
  private static final Pattern REPORTED =
      Pattern.compile("(?m)^(\\S+:\\d+):\\d+: (\\w+): .* \\[(.*)]$");
  private static final Path FAULTS = Repository.CORPUS.resolve("fixtures/checker/faults");

  @TempDir Path folder;

  @Test
  void findsWhatTheCommentsSayAndNothingElse() throws IOException {
    String out =
        Workspace.in(folder)
            .copy(FAULTS, "faults")
            .stubtrace("check", "faults", "--python-version", "3.12")
            .exited(1)
            .out();

    Set<String> reported =
        REPORTED
            .matcher(out)
            .results()
            .map(one -> one.group(1) + " " + one.group(2) + " " + one.group(3))
            .collect(Collectors.toSet());
    assertThat(reported).containsExactlyInAnyOrderElementsOf(expected());
  }

  @Test
  void findsEachFaultThatPyrightFinds() throws IOException {
    Workspace project = Workspace.in(folder).copy(FAULTS, "faults");
    Set<String> places =
        expected().stream().map(one -> one.split(" ", 2)[0]).collect(Collectors.toSet());

    // Pyright may blame a decorator, or the first of two definitions, just above our place.
    assertThat(Pyright.errorsIn(project.path("faults")))
        .filteredOn(error -> !error.file().equals("unparsable.pyi"))
        .hasSizeGreaterThan(150)
        .allMatch(
            error ->
                IntStream.rangeClosed(0, 2)
                    .anyMatch(
                        below ->
                            places.contains(
                                "faults/" + error.file() + ":" + (error.line() + below))));
  }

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

  private static Set<String> expected() throws IOException {
    Set<String> expected = new TreeSet<>();
    try (Stream<Path> files = Files.walk(FAULTS)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = "faults/" + FAULTS.relativize(file).toString().replace('\\', '/');
        List<String> lines = Files.readAllLines(file);
        for (int i = 0; i < lines.size(); i++) {
          String place = name + ":" + (i + 1);
          EXPECTED
              .matcher(lines.get(i))
              .results()
              .forEach(one -> expected.add(place + " " + one.group(1) + " " + one.group(2)));
        }
      }
    }
    return expected;
  }
}
