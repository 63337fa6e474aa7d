package dev.stubtrace.cli.pipeline;

import dev.stubtrace.cli.settings.RequiresPython;
import dev.stubtrace.python.PythonVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What older projects say of their code outside {@code pyproject.toml}. The files are searched as
 * text, so none of them runs.
 */
record SetupFiles(Path root) {
  private static final Pattern PYTHON =
      Pattern.compile("python_requires\\s*=\\s*['\"]?([^'\"\\n]+)");
  private static final Pattern LINE_LENGTH =
      Pattern.compile("(?m)^(?:max[-_])?line[-_]length\\s*[=:]\\s*(\\d{2,3})\\b");

  Optional<PythonVersion> oldestPython() {
    return first(PYTHON, "setup.cfg", "setup.py").flatMap(RequiresPython::lowest);
  }

  Optional<Integer> lineLength() {
    return first(LINE_LENGTH, "ruff.toml", ".ruff.toml", ".flake8", "setup.cfg", "tox.ini")
        .map(Integer::valueOf);
  }

  private Optional<String> first(Pattern setting, String... names) {
    return Stream.of(names)
        .flatMap(name -> setting.matcher(text(root.resolve(name))).results())
        .map(found -> found.group(1))
        .findFirst();
  }

  private static String text(Path file) {
    try {
      return Files.readString(file, StandardCharsets.ISO_8859_1);
    } catch (IOException absent) {
      return "";
    }
  }
}
