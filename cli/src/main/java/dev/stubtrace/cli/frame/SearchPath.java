package dev.stubtrace.cli.frame;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds programs as a shell would. */
public final class SearchPath {
  private SearchPath() {}

  /** Symbolic links are kept, since a virtual environment's interpreter is one. */
  public static Optional<Path> find(String name, Invocation invocation) {
    List<String> suffixes = new ArrayList<>(entries("PATHEXT", invocation));
    suffixes.add("");
    for (String folder : isPath(name) ? List.of("") : entries("PATH", invocation)) {
      for (String suffix : suffixes) {
        try {
          Path file = invocation.directory().resolve(folder).resolve(name + suffix);
          if (Files.isRegularFile(file) && Files.isExecutable(file)) {
            return Optional.of(file);
          }
        } catch (InvalidPathException unusableEntry) {
          break;
        }
      }
    }
    return Optional.empty();
  }

  public static boolean isPath(String name) {
    return name.contains("/") || name.contains(File.separator);
  }

  /** The parts of a variable such as {@code PATH}. */
  public static List<String> entries(String variable, Invocation invocation) {
    Optional<String> value = invocation.variable(variable);
    return value.isEmpty() ? List.of() : List.of(value.get().split(File.pathSeparator, -1));
  }
}
