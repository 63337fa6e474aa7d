package dev.stubtrace.cli.frame;

import dev.stubtrace.python.InputException;
import dev.stubtrace.python.source.SyntaxException;
import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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
    // On Windows, "Path" is "PATH".
    Map<String, String> environment =
        File.separatorChar == '/' ? new TreeMap<>() : new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    environment.putAll(System.getenv());
    String locale = System.getProperty(USER_LOCALE);
    if (locale != null) {
      environment.put("LC_ALL", locale);
      environment.remove("LC_ALL", "");
    }
    return new Invocation(
        Path.of("").toAbsolutePath(),
        Collections.unmodifiableMap(environment),
        Console.ofThisProcess(environment),
        ProcessBuilder::inheritIO);
  }

  /** An environment variable, if it is set and not empty. */
  public Optional<String> variable(String name) {
    String value = environment.get(name);
    return value == null || value.isEmpty() ? Optional.empty() : Optional.of(value);
  }

  public Invocation withEnvironment(Map<String, String> other) {
    return new Invocation(directory, other, console, programStreams);
  }

  public Invocation in(Path folder) {
    return new Invocation(folder, environment, console, programStreams);
  }

  public Invocation withConsole(Console other) {
    return new Invocation(directory, environment, other, programStreams);
  }

  /** A process to start in these surroundings. */
  public ProcessBuilder process(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    // Variables that are left alone keep their bytes, even where those are not valid text.
    Map<String, String> inherited = builder.environment();
    inherited.keySet().removeIf(name -> !environment.containsKey(name));
    for (Map.Entry<String, String> variable : environment.entrySet()) {
      if (!variable.getValue().equals(inherited.get(variable.getKey()))) {
        inherited.put(variable.getKey(), variable.getValue());
      }
    }
    return builder;
  }

  public Path resolve(String path) {
    return directory.resolve(path).normalize();
  }

  /** The message of a failure, with its file named as the user would name it. */
  public String describe(InputException failure) {
    return failure instanceof SyntaxException syntax
        ? "%s:%d:%d: %s"
            .formatted(
                display(syntax.file()),
                syntax.position().line(),
                syntax.position().column(),
                syntax.reason())
        : String.valueOf(failure.getMessage());
  }

  /** A path as messages show it: relative where it is below the working folder, with slashes. */
  public String display(Path path) {
    Path shown = path.startsWith(directory) ? directory.relativize(path) : path;
    return path.equals(directory) ? "." : shown.toString().replace(File.separatorChar, '/');
  }
}
