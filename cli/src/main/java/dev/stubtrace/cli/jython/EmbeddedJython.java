package dev.stubtrace.cli.jython;

import dev.stubtrace.tracer.TraceOptions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Starts Jython as its own launcher would, with the agent attached. It gets a JVM of its own, since
 * a program may end that JVM, fill its heap or replace its streams.
 */
public record EmbeddedJython(List<String> command, Map<String, String> environment) {
  /** Inlined, these would be compiled anew into every hot function of the program. */
  private static final List<String> NOT_INLINED =
      List.of(
          "CallHook$Observed::call_function",
          "FunctionSite::open",
          "FunctionSite::recordAttributes",
          "FunctionSite::returned",
          "FunctionSite$PlainCall::end");

  /**
   * {@code program} is what would follow {@code jython}: a script or {@code -m MODULE}, and
   * arguments.
   */
  public static EmbeddedJython running(
      List<String> program, TraceOptions options, JavaOptions java, Map<String, String> inherited) {
    Path embedded = JythonFiles.jythonJar(inherited);
    Optional<Path> home =
        Optional.ofNullable(inherited.get("JYTHON_HOME"))
            .filter(folder -> !folder.isEmpty())
            .map(Path::of);
    Path jar =
        home.map(folder -> folder.resolve("jython.jar"))
            .filter(Files::isRegularFile)
            .orElse(embedded);
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(jvmOptions());
    if (!namesCollector(inherited)) {
      // A traced run wants throughput, which the default collector gives up for short pauses.
      command.add("-XX:+UseParallelGC");
    }
    command.addAll(
        List.of(
            "-Dpython.cachedir.skip=false",
            "-Dpython.cachedir=" + embedded.resolveSibling("cache"),
            "-Dpython.executable=" + JythonFiles.launcher(inherited)));
    home.ifPresent(folder -> command.add("-Dpython.home=" + folder));
    Stream.of(inherited.getOrDefault("JAVA_OPTS", "").strip().split("\\s+"))
        .filter(option -> !option.isEmpty())
        .forEach(command::add);
    command.addAll(java.withAgent(options, inherited));

    Map<String, String> environment = java.environment(inherited);
    environment.put("STUBTRACE_JYTHON", JavaOptions.quoted(command));
    environment.put("STUBTRACE_JYTHON_JAR", jar.toString());
    String classPath = environment.getOrDefault("CLASSPATH", "");
    // -B: leave no $py.class files in the project.
    command.addAll(
        List.of(
            "-classpath",
            jar + File.pathSeparator + (classPath.isEmpty() ? "." : classPath),
            "org.python.util.jython",
            "-B"));
    command.addAll(program);
    return new EmbeddedJython(List.copyOf(command), environment);
  }

  /** Java does not start with two. A file of options may name one. */
  private static boolean namesCollector(Map<String, String> environment) {
    return Stream.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
        .map(variable -> environment.getOrDefault(variable, ""))
        .anyMatch(
            Pattern.compile("-XX:\\+Use\\w+GC\\b|-XX:(VMOptionsFile|Flags)=|@").asPredicate());
  }

  private static List<String> jvmOptions() {
    List<String> options = new ArrayList<>();
    // Enough for Python's recursion limit to be reached before Java's stack ends.
    options.add("-Xss8m");
    // Newer JDKs warn about the native calls and the use of Unsafe that Jython starts with.
    options.add("--enable-native-access=ALL-UNNAMED");
    if (Runtime.version().feature() >= 23) {
      options.add("--sun-misc-unsafe-memory-access=allow");
    }
    options.add("-XX:CompileCommand=quiet");
    NOT_INLINED.forEach(
        method ->
            options.add("-XX:CompileCommand=dontinline,dev.stubtrace.agent.recorder." + method));
    return options;
  }
}
