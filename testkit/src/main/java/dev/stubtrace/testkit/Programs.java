package dev.stubtrace.testkit;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** The programs on the search path. A test that asks for one that is missing is skipped. */
public final class Programs {
  private Programs() {}

  /** The executable of a program that goes by any of {@code names}. */
  public static String require(String... names) {
    return Stream.of(names)
        .flatMap(name -> first(name).stream())
        .filter(Programs::starts)
        .findFirst()
        .orElseGet(() -> abort(names[0] + " is not on the PATH"));
  }

  static Stream<Path> searchPath() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .map(Path::of);
  }

  private static Optional<String> first(String name) {
    return searchPath()
        .flatMap(folder -> Stream.of(folder.resolve(name), folder.resolve(name + ".exe")))
        .filter(Files::isExecutable)
        .map(Path::toString)
        .findFirst();
  }

  /** Pyenv has a shim even for a program that only another of its Pythons has. */
  private static boolean starts(String program) {
    return ProgramExit.of(new ProcessBuilder(program, "--version")).status() == 0;
  }
}
