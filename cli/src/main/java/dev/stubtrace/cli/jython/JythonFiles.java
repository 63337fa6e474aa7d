package dev.stubtrace.cli.jython;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubtrace.tracer.AgentArgument;
import dev.stubtrace.tracer.TraceOptions;
import dev.stubtrace.tracer.UserCache;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The Java agent and Jython are jars inside stubtrace's own. A program runs on copies of these, and
 * so sees no other part of stubtrace.
 */
public final class JythonFiles {
  private static final String AGENT = "stubtrace-agent.jar";
  private static final String LAUNCHER = "bin/jython";

  private JythonFiles() {}

  public static String agentOption(TraceOptions options, Map<String, String> environment) {
    return "-javaagent:"
        + unpackSmall("java-agent-", AGENT, environment)
        + "="
        + AgentArgument.of(options);
  }

  public static Path jythonJar(Map<String, String> environment) {
    String name = AgentArgument.EMBEDDED_JYTHON;
    return UserCache.unpack(
            "jython-"
                + new String(UserCache.resource(JythonFiles.class, "version.txt"), UTF_8).strip(),
            Map.of(
                name,
                () -> Objects.requireNonNull(JythonFiles.class.getResourceAsStream(name), name)),
            environment)
        .resolve(name);
  }

  /** The script that {@code sys.executable} names. */
  static Path launcher(Map<String, String> environment) {
    return unpackSmall("jython-launcher-", LAUNCHER, environment);
  }

  private static Path unpackSmall(String folder, String name, Map<String, String> environment) {
    byte[] content = UserCache.resource(JythonFiles.class, name);
    return UserCache.unpack(
            folder + UserCache.checksum(List.of(content)),
            Map.of(name, () -> new ByteArrayInputStream(content)),
            environment)
        .resolve(name);
  }
}
