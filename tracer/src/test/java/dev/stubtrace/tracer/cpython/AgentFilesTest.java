package dev.stubtrace.tracer.cpython;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AgentFilesTest {
  @Test
  void unpacksEveryFileOfTheAgentAndRestoresAMissingOne(@TempDir Path cache) throws IOException {
    Map<String, String> environment = Map.of("XDG_CACHE_HOME", cache.toString());
    Files.delete(AgentFiles.unpack(environment).resolve("log.py"));

    Path unpacked = AgentFiles.unpack(environment);
    assertThat(unpacked).startsWithRaw(cache);
    assertThat(pythonFiles(unpacked))
        .isEqualTo(pythonFiles(Path.of("src", "main", "python", AgentFiles.PACKAGE)));
  }

  private static List<Path> pythonFiles(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(f -> f.toString().endsWith(".py"))
          .map(folder::relativize)
          .sorted()
          .toList();
    }
  }
}
