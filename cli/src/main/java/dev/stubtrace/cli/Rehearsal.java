package dev.stubtrace.cli;

import dev.stubtrace.cli.frame.Invocation;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Goes through the common commands in a scratch project. The launchers run this once, for Java to
 * archive the classes that it loads, and later commands then start in about half the time.
 */
public final class Rehearsal {
  /** It has a little of everything, since only the code that runs is archived. */
  private static final String SAMPLE = "rehearsal-sample.txt";

  private static final String DRIVER =
      "import sample\n\nsample.rehearse()\nsample.parse('1').real\n";

  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    Path scratch = Files.createTempDirectory("stubtrace").toRealPath();
    try {
      try (InputStream sample =
          Objects.requireNonNull(Rehearsal.class.getResourceAsStream(SAMPLE))) {
        Files.copy(sample, scratch.resolve("sample.py"));
      }
      Files.writeString(scratch.resolve("drive.py"), DRIVER);
      Files.writeString(
          scratch.resolve("pyproject.toml"), "[tool.stubtrace]\nexclude = ['tests']\n");
      Invocation outer = Invocation.ofThisProcess();
      Invocation inner =
          new Invocation(scratch, outer.environment(), outer.console(), outer.programStreams());
      Main.execute(inner, "run", "--python", "python3", "drive.py");
      Main.execute(inner, "stub", "sample");
      Main.execute(inner, "stub", "--check");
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
