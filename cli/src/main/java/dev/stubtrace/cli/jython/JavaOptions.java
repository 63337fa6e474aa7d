package dev.stubtrace.cli.jython;

import dev.stubtrace.tracer.TraceOptions;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the flags and the settings add to a JVM.
 *
 * @param classPath entries that may end in a wildcard; none leaves {@code CLASSPATH} as it is
 * @param properties each as {@code NAME=VALUE}
 */
public record JavaOptions(List<Path> classPath, List<String> properties) {
  /** These with the agent's, for the command line of {@code java}. */
  public List<String> withAgent(TraceOptions options, Map<String, String> environment) {
    return Stream.concat(
            Stream.of(JythonFiles.agentOption(options, environment)),
            properties.stream().map(property -> "-D" + property))
        .toList();
  }

  public Map<String, String> environment(Map<String, String> inherited) {
    Map<String, String> environment = new HashMap<>(inherited);
    if (!classPath.isEmpty()) {
      environment.put(
          "CLASSPATH",
          classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
    }
    return environment;
  }

  /**
   * For every JVM that a command starts. Each says on standard error that it has picked the options
   * up.
   */
  public Map<String, String> environmentForEveryJvm(
      TraceOptions options, Map<String, String> inherited) {
    Map<String, String> environment = environment(inherited);
    environment.merge(
        "JAVA_TOOL_OPTIONS",
        quoted(withAgent(options, inherited)),
        (users, own) -> own + " " + users);
    return environment;
  }

  /** As both a shell and {@code JAVA_TOOL_OPTIONS} read them. */
  static String quoted(List<String> words) {
    return words.stream()
        .map(
            word ->
                word.matches("[\\w%+,./:=@-]+") ? word : "'" + word.replace("'", "'\"'\"'") + "'")
        .collect(Collectors.joining(" "));
  }
}
