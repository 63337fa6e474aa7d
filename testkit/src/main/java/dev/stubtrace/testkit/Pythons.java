package dev.stubtrace.testkit;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The CPythons of this machine, from the search path, pyenv and {@code .ci/venv}. A test that asks
 * for one that is missing is skipped.
 */
public final class Pythons {
  private static final Map<String, Optional<String>> FOUND = new ConcurrentHashMap<>();

  private Pythons() {}

  /** The executable of a version such as {@code "3.8"}. */
  public static String version(String version) {
    return find(version).orElseGet(() -> abort("CPython " + version + " is not installed"));
  }

  /** An interpreter that has {@code sys.monitoring}. */
  public static String modern() {
    return Stream.of("3.12", "3.13", "3.14")
        .flatMap(version -> find(version).stream())
        .findFirst()
        .orElseGet(() -> abort("no CPython 3.12 or later is installed"));
  }

  /**
   * A Python 3 that has all of {@code modules}, which may be stubs such as {@code pandas-stubs}.
   */
  public static String with(String... modules) {
    List<String> wanted = Stream.of(modules).distinct().toList();
    String code =
        "import sys; list(map(__import__, '%s'.split())); sys.exit(sys.version_info < (3, 8))"
            .formatted(String.join(" ", wanted));
    return firstThatRuns("python3", code).orElseGet(() -> abort("no Python 3 has " + wanted));
  }

  private static Optional<String> find(String version) {
    return firstThatRuns("python" + version, "pass");
  }

  private static Optional<String> firstThatRuns(String name, String code) {
    return FOUND.computeIfAbsent(
        name + " " + code,
        key ->
            folders()
                .map(folder -> folder.resolve(name))
                .filter(Files::isExecutable)
                .map(Path::toString)
                .filter(python -> runs(python, code))
                .findFirst());
  }

  private static boolean runs(String python, String code) {
    ProcessBuilder program = new ProcessBuilder(python, "-c", code);
    program.environment().remove("PYTHONPATH");
    return ProgramExit.of(program).status() == 0;
  }

  /** Pyenv's shims are left out: they are slow, and what they run depends on the folder. */
  private static Stream<Path> folders() {
    return Stream.of(
            Programs.searchPath().filter(folder -> !folder.endsWith("shims")),
            pyenvFolders().stream(),
            Stream.of(Repository.ROOT.resolve(".ci/venv/bin")))
        .flatMap(folders -> folders);
  }

  private static List<Path> pyenvFolders() {
    String home = Path.of(System.getProperty("user.home"), ".pyenv").toString();
    Path versions = Path.of(System.getenv().getOrDefault("PYENV_ROOT", home), "versions");
    if (!Files.isDirectory(versions)) {
      return List.of();
    }
    try (Stream<Path> installed = Files.list(versions)) {
      return installed.sorted().map(folder -> folder.resolve("bin")).toList();
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
