package dev.stubtrace.python.syntax;

import dev.stubtrace.python.source.SourceFile;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** The Python files beside these tests, and damaged copies of them. */
final class Samples {
  private static final List<String> FRAGMENTS =
      List.of(
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          ",",
          ":",
          "=",
          "*",
          "**",
          ".",
          "'",
          "\"",
          "\"\"\"",
          "f'",
          "\\",
          "\n",
          "\r",
          "\t",
          "\f",
          " ",
          "#",
          "0",
          "_",
          "e",
          "!",
          ":=",
          "`",
          ";",
          "@",
          "-",
          "é",
          "\uD83D\uDE00",
          " if ",
          " for ",
          " in ",
          " as ",
          " not ",
          "lambda ",
          "yield ",
          "await ",
          "async ");

  private Samples() {}

  static Path path(String name) {
    try {
      return Path.of(Samples.class.getResource(name).toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  static SourceFile source(String name) {
    return SourceFile.read(path(name));
  }

  static String corners(Dialect dialect) {
    return dialect == Dialect.PYTHON_2 ? "legacy.py" : "modern.py";
  }

  /** The text with one fragment inserted, or one short stretch removed, replaced or repeated. */
  static String mutate(String text, Random random) {
    int start = random.nextInt(text.length());
    int end = Math.min(text.length(), start + random.nextInt(4));
    String middle =
        switch (random.nextInt(4)) {
          case 0 -> "";
          case 1 -> text.substring(start, end).repeat(2);
          default -> FRAGMENTS.get(random.nextInt(FRAGMENTS.size()));
        };
    return text.substring(0, start) + middle + text.substring(end);
  }
}
