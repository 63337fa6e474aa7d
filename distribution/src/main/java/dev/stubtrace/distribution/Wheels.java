package dev.stubtrace.distribution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Builds the small wheel, and the platform wheel that adds a Java runtime to it. */
public final class Wheels {
  private Wheels() {}

  /**
   * Takes the folder of the content, which it uses up, the wheels' {@code NAME-VERSION}, and
   * whether to build the platform wheel.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path content = Path.of(arguments[0]);
    String name = arguments[1];
    Path runtime = content.resolve("stubtrace/runtime");
    delete(runtime);
    try {
      WheelWriter.write(content, name, WheelWriter.ANY_PLATFORM);
      if (!Boolean.parseBoolean(arguments[2])) {
        return;
      }
      if (JavaRuntime.link(runtime)) {
        WheelWriter.write(content, name, JavaRuntime.platform());
      } else {
        System.err.println(
            "warning: no platform wheel, since this JDK cannot link a runtime; install its jlink and jmods");
      }
    } finally {
      // Otherwise a source that is deleted would live on in the next wheel.
      delete(content);
    }
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> walk = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
      for (Path entry : walk.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(entry);
      }
    }
  }
}
