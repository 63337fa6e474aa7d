package dev.stubtrace.cli.frame;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The surroundings of one command line. Commands reach the outside through this alone, so tests can
 * run them in process.
 *
 * @param directory the working folder, absolute and free of symbolic links
 * @param programStreams gives a traced program its standard streams
 */
public record Invocation(
    Path directory,
    Map<String, String> environment,
    Console console,
    UnaryOperator<ProcessBuilder> programStreams) {
  /** Where a launcher has given Java a UTF-8 locale, this holds the user's own {@code LC_ALL}. */
  private static final String USER_LOCALE = "stubtrace.lc_all";

  public static Invocation ofThisProcess() {
    Map<String, String> environment = new HashMap<>(System.getenv());
    String locale = System.getProperty(USER_LOCALE);
    if (locale != null) {
      environment.put("LC_ALL", locale);
      environment.remove("LC_ALL", "");
    }
    return new Invocation(
        Path.of("").toAbsolutePath(),
        Map.copyOf(environment),
        Console.ofThisProcess(environment),
        ProcessBuilder::inheritIO);
  }

  /** An environment variable, if it is set and not empty. */
  public Optional<String> variable(String name) {
    String value = environment.get(name);
    return value == null || value.isEmpty() ? Optional.empty() : Optional.of(value);
  }

  public Path resolve(String path) {
    return directory.resolve(path).normalize();
  }

  /** A path as messages show it: relative where it is below the working folder, with slashes. */
  public String display(Path path) {
    Path shown = path.startsWith(directory) ? directory.relativize(path) : path;
    return path.equals(directory) ? "." : shown.toString().replace(File.separatorChar, '/');
  }
}
