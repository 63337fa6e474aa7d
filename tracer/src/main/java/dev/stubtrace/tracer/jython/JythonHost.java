package dev.stubtrace.tracer.jython;

import dev.stubtrace.tracer.TraceOptions;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Runs a program on the embedded Jython. It gets a JVM of its own, since it may end that JVM, fill
 * its heap or replace its streams.
 */
public final class JythonHost {
  // By name, so that building the command loads none of Jython.
  private static final String MAIN_CLASS = JythonHost.class.getPackageName() + ".JythonMain";

  /** Inlined, these would be compiled anew into every hot function of the program. */
  private static final List<String> NOT_INLINED =
      List.of(
          "CallHook::call",
          "FunctionSite::open",
          "FunctionSite::recordAttributes",
          "FunctionSite::returned",
          "FunctionSite$PlainCall::end");

  private JythonHost() {}

  /**
   * The command that runs and traces a program.
   *
   * @param program what would follow {@code jython}: a script or {@code -m MODULE}, and arguments
   * @param environment read for {@code CLASSPATH} and {@code JAVA_OPTS}, as Jython's launcher does
   */
  public static List<String> command(
      List<String> program, TraceOptions options, Map<String, String> environment) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(jvmOptions(environment.getOrDefault("JAVA_OPTS", "")));
    command.add("-classpath");
    command.add(classPath(environment.getOrDefault("CLASSPATH", "")));
    command.add(MAIN_CLASS);
    command.addAll(new Launch(options, program).toArguments());
    return List.copyOf(command);
  }

  private static List<String> jvmOptions(String usersOptions) {
    List<String> options = new ArrayList<>();
    // Enough for Python's recursion limit to be reached before Java's stack ends.
    options.add("-Xss8m");
    options.add("-Dpython.cachedir.skip=true");
    // Newer JDKs warn about the native calls and the use of Unsafe that Jython starts with.
    options.add("--enable-native-access=ALL-UNNAMED");
    if (Runtime.version().feature() >= 23) {
      options.add("--sun-misc-unsafe-memory-access=allow");
    }
    options.add("-XX:CompileCommand=quiet");
    for (String method : NOT_INLINED) {
      options.add(
          "-XX:CompileCommand=dontinline," + JythonHost.class.getPackageName() + "." + method);
    }
    if (!usersOptions.isBlank()) {
      options.addAll(List.of(usersOptions.strip().split("\\s+")));
    }
    return options;
  }

  private static String classPath(String usersPath) {
    String own = System.getProperty("java.class.path");
    return usersPath.isEmpty() ? own : own + File.pathSeparator + usersPath;
  }
}
