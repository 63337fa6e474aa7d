package dev.stubtrace.corpus.againstcode;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.CommandResult;
import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Pythons;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The checker's source and trace layers. A stub's line ends in {@code # E:} and the codes it earns.
 */
class AgainstCodeTest {
  private static final Pattern FINDING =
      Pattern.compile("stubs/(\\w+\\.pyi:\\d+):\\d+: \\w+: .* \\[([a-z-]+)]");

  @TempDir Path folder;

  @Test
  void stubsAreHeldAgainstTheirSources() {
    Workspace project = Workspace.in(folder).copy("fixtures/against-code/source");

    assertThat(findings(project.stubtrace("check").exited(1)))
        .containsExactlyInAnyOrderElementsOf(expected(project, "listed.pyi", "plain.pyi"));
  }

  @Test
  void callsAreReplayedUnlessTheirFunctionHasChanged() {
    Workspace project = Workspace.in(folder).copy("fixtures/against-code/run");
    project.stubtrace("run", "--python", Pythons.modern(), "drive.py").succeeded();
    project.write(
        "lib.py",
        project
            .read("lib.py")
            .replace("edited(value): return value", "edited(value): return value.strip()"));

    CommandResult check = project.stubtrace("check").exited(1);

    assertThat(findings(check)).containsExactlyInAnyOrderElementsOf(expected(project, "lib.pyi"));
    assertThat(check.out())
        .contains(
            "find() returned None in 3 recorded calls, but its result is Item; for example find(str)");
  }

  private static List<String> findings(CommandResult check) {
    return FINDING
        .matcher(check.out())
        .results()
        .map(found -> found.group(1) + " " + found.group(2))
        .toList();
  }

  private static List<String> expected(Workspace project, String... stubs) {
    List<String> expected = new ArrayList<>();
    for (String stub : stubs) {
      List<String> lines = project.read("stubs/" + stub).lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        String[] parts = lines.get(i).split("# E: ", 2);
        for (String code : parts.length > 1 ? parts[1].split(", ", -1) : new String[0]) {
          expected.add(stub + ":" + (i + 1) + " " + code);
        }
      }
    }
    return expected;
  }
}
