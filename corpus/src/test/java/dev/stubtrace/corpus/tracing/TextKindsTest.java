package dev.stubtrace.corpus.tracing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Pythons;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

class TextKindsTest {
  @TempDir Path folder;

  @OnEachPython
  void patternsMatchesAndFolderEntriesShowWhetherTheyAreOfTextOrBytes(String version) {
    Workspace project =
        Workspace.in(folder)
            .write(
                "main.py",
                """
                import os, re
                def take(value): pass
                for dot in (".", b"."):
                    take(re.compile(dot)), take(re.match(dot, dot)), take([*os.scandir(dot)][0])
                """);
    Agent.attach(project).execute(Pythons.version(version), "main.py").succeeded();

    assertThat(Agent.calls(project))
        .containsExactlyInAnyOrder(
            "take(value: Pattern[str]) ends",
            "take(value: Pattern[bytes]) ends",
            "take(value: Match[str]) ends",
            "take(value: Match[bytes]) ends",
            "take(value: DirEntry[str]) ends",
            "take(value: DirEntry[bytes]) ends");
  }
}
