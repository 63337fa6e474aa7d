package dev.stubtrace.corpus.jython;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stubtrace.cli.jython.EmbeddedJython;
import dev.stubtrace.cli.jython.JavaOptions;
import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.testkit.Repository;
import dev.stubtrace.tracer.TraceOptions;
import dev.stubtrace.tracer.model.Call;
import dev.stubtrace.tracer.model.Trace;
import dev.stubtrace.tracer.store.TraceStore;
import dev.stubtrace.tracer.store.TracedSources;
import java.util.List;
import javax.tools.ToolProvider;

/** Commands that run Jython, traced and plain. */
final class JythonRuns {
  private JythonRuns() {}

  static List<String> traced(Workspace project, String... program) {
    var options =
        new TraceOptions(project.root(), project.path(".stubtrace"), List.of(), List.of(), false);
    return EmbeddedJython.running(
            List.of(program), options, new JavaOptions(List.of(), List.of()), System.getenv())
        .command();
  }

  /** The same JVM and options, without the agent. */
  static List<String> plain(Workspace project, String... program) {
    return traced(project, program).stream()
        .filter(word -> !word.startsWith("-javaagent:"))
        .toList();
  }

  /** A jar from Maven Central that the build has fetched for the tests. */
  static String jar(String name) {
    return Repository.CORPUS.resolve("target/jars/" + name + ".jar").toString();
  }

  static void compile(Workspace project, String classPath, String source) {
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-cp", classPath, project.path(source).toString()))
        .isZero();
  }

  static Trace trace(Workspace project) {
    return TracedSources.read(
            project.root(),
            new TraceStore(project.path(".stubtrace")),
            warning -> {
              throw new AssertionError(warning);
            })
        .trace();
  }

  static List<Call> calls(Trace trace, String qualname) {
    return trace.functions().stream()
        .filter(function -> function.qualname().equals(qualname))
        .flatMap(function -> trace.callsOf(function).stream())
        .toList();
  }
}
