package dev.stubtrace.corpus.jython;

import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.tracer.TraceOptions;
import dev.stubtrace.tracer.jython.JythonHost;
import dev.stubtrace.tracer.model.Call;
import dev.stubtrace.tracer.model.Trace;
import dev.stubtrace.tracer.store.TraceStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Commands that run Jython, traced and plain. */
final class JythonRuns {
  private JythonRuns() {}

  static List<String> traced(Workspace project, String... program) {
    var options =
        new TraceOptions(project.root(), project.path(".stubtrace"), List.of(), List.of(), false);
    return JythonHost.command(List.of(program), options, Map.of());
  }

  /** The same JVM and options, with Jython's own main class. */
  static List<String> plain(Workspace project, String... program) {
    List<String> traced = traced(project);
    List<String> command = new ArrayList<>(traced.subList(0, traced.indexOf("-classpath") + 2));
    command.addAll(List.of("org.python.util.jython", "-B"));
    command.addAll(List.of(program));
    return command;
  }

  static Trace trace(Workspace project) {
    return new TraceStore(project.path(".stubtrace"))
        .read(
            warning -> {
              throw new AssertionError(warning);
            });
  }

  static List<Call> calls(Trace trace, String qualname) {
    return trace.functions().stream()
        .filter(function -> function.qualname().equals(qualname))
        .flatMap(function -> trace.callsOf(function).stream())
        .toList();
  }
}
