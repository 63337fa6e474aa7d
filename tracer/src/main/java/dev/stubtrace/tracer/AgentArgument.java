package dev.stubtrace.tracer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubtrace.python.InputException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The text after the {@code =} of the Java agent's option. It has no character that a shell or a
 * file of options would take for its own.
 */
public final class AgentArgument {
  /**
   * The file name of the Jython that stubtrace carries, which is no part of a program's own class
   * path.
   */
  public static final String EMBEDDED_JYTHON = "jython-stubtrace.jar";

  private AgentArgument() {}

  public static String of(TraceOptions options) {
    return String.join(
        ",",
        "project=" + escaped(options.project().toAbsolutePath().toString()),
        "traces=" + escaped(options.traces().toAbsolutePath().toString()),
        "include=" + escaped(String.join(" ", options.include())),
        "exclude=" + escaped(String.join(" ", options.exclude())),
        "exhaustive=" + options.exhaustive());
  }

  public static TraceOptions parse(String argument) {
    Map<String, String> values = new HashMap<>();
    for (String pair : argument.split(",", -1)) {
      String[] parts = pair.split("=", 2);
      values.put(parts[0], parts.length > 1 ? URLDecoder.decode(parts[1], UTF_8) : "");
    }
    String project = values.get("project");
    String traces = values.get("traces");
    if (project == null || traces == null) {
      throw new InputException(
          "the agent's option names no project or no folder of traces; get a whole one from 'stubtrace java-agent'");
    }
    return new TraceOptions(
        Path.of(project),
        Path.of(traces),
        modules(values.getOrDefault("include", "")),
        modules(values.getOrDefault("exclude", "")),
        Boolean.parseBoolean(values.get("exhaustive")));
  }

  private static String escaped(String text) {
    return URLEncoder.encode(text, UTF_8).replace("%2F", "/").replace("*", "%2A");
  }

  private static List<String> modules(String names) {
    return names.isEmpty() ? List.of() : List.of(names.split(" ", -1));
  }
}
