package dev.stubtrace.corpus.install;

import dev.stubtrace.testkit.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The wheels that {@code mvn package} leaves. */
enum BuiltWheel {
  SMALL,
  PLATFORM;

  Path file() throws IOException {
    try (Stream<Path> files = Files.list(Repository.ROOT.resolve("distribution/target"))) {
      return files
          .filter(file -> file.toString().endsWith(".whl"))
          .filter(file -> file.toString().endsWith("-any.whl") == (this == SMALL))
          .findFirst()
          .orElseThrow();
    }
  }
}
