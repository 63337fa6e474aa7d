package dev.stubtrace.cli;

import dev.stubtrace.cli.frame.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * Goes through the common commands in a scratch project. The launchers run this once, for Java to
 * archive the classes that it loads, and later commands then start in about half the time.
 */
public final class Rehearsal {
  private static final String SAMPLE =
      """
      import os

      class Shelf:
          def __init__(self, titles=()):
              self.titles = [title.strip() for title in titles]

          def find(self, title):
              return os.fspath(title) if title in self.titles else None

      Shelf(["a"]).find("a")
      """;

  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    Path scratch = Files.createTempDirectory("stubtrace").toRealPath();
    try {
      Files.writeString(scratch.resolve("sample.py"), SAMPLE);
      Files.writeString(
          scratch.resolve("pyproject.toml"), "[tool.stubtrace]\nexclude = ['tests']\n");
      Invocation outer = Invocation.ofThisProcess();
      Invocation inner =
          new Invocation(scratch, outer.environment(), outer.console(), outer.programStreams());
      Main.execute(inner, "run", "--python", "python3", "sample.py");
      Main.execute(inner, "stub", "sample");
      Main.execute(inner, "check");
    } finally {
      try (Stream<Path> content = Files.walk(scratch)) {
        for (Path entry : content.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(entry);
        }
      }
    }
  }
}
