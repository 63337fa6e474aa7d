package dev.stubtrace.tracer.cpython;

import dev.stubtrace.tracer.TraceOptions;
import java.io.File;
import java.util.HashMap;
import java.util.Map;

/** Arranges for every CPython that a command starts to be traced. */
public final class CPythonHost {
  private static final String PREFIX = "STUBTRACE_AGENT_";

  private CPythonHost() {}

  /** The whole environment for the command. The agent's {@code settings.py} reads it. */
  public static Map<String, String> environment(
      TraceOptions options, Map<String, String> inherited) {
    Map<String, String> environment = new HashMap<>(inherited);
    String boot = AgentFiles.unpack(inherited).resolve("boot").toString();
    String path = inherited.getOrDefault("PYTHONPATH", "");
    environment.put("PYTHONPATH", path.isEmpty() ? boot : boot + File.pathSeparator + path);
    environment.put(PREFIX + "PROJECT", options.project().toAbsolutePath().toString());
    environment.put(PREFIX + "TRACES", options.traces().toAbsolutePath().toString());
    environment.put(PREFIX + "INCLUDE", String.join(" ", options.include()));
    environment.put(PREFIX + "EXCLUDE", String.join(" ", options.exclude()));
    environment.put(PREFIX + "EXHAUSTIVE", options.exhaustive() ? "1" : "0");
    environment.put(PREFIX + "FROM_JAVA", "1");
    return environment;
  }
}
