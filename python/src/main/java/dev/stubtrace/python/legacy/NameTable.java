package dev.stubtrace.python.legacy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads a resource whose lines are {@code OLD... -> NEW...}, with {@code #} comments. */
public final class NameTable {
  private NameTable() {}

  public static Map<String, List<String>> read(Class<?> neighbour, String resource) {
    Map<String, List<String>> table = new LinkedHashMap<>();
    for (String line : text(neighbour, resource).lines().toList()) {
      if (!line.isBlank() && !line.startsWith("#")) {
        int arrow = line.indexOf("->");
        List<String> replacements = words(line.substring(arrow + 2));
        words(line.substring(0, arrow)).forEach(old -> table.put(old, replacements));
      }
    }
    return table;
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split(" +"));
  }

  private static String text(Class<?> neighbour, String resource) {
    try (InputStream in = neighbour.getResourceAsStream(resource)) {
      return new String(Objects.requireNonNull(in, resource).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
