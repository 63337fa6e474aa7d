package dev.stubtrace.tracer.jython;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.python.util.jython;

/** The main class of the program's JVM: Jython's own command line, with the recorder attached. */
final class JythonMain {
  private JythonMain() {}

  public static void main(String[] arguments) throws IOException, IllegalAccessException {
    Launch launch = Launch.fromArguments(List.of(arguments));
    CallHook.install(Recorder.start(launch.options(), JythonMain::warn));
    // -B: leave no $py.class files in the project.
    jython.main(Stream.concat(Stream.of("-B"), launch.program().stream()).toArray(String[]::new));
  }

  private static void warn(String message) {
    System.err.println("stubtrace: warning: " + message);
  }
}
