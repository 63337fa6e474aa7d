package dev.stubtrace.corpus.tracing;

import static org.assertj.core.api.Assertions.fail;

import dev.stubtrace.corpus.harness.Workspace;
import dev.stubtrace.tracer.TraceOptions;
import dev.stubtrace.tracer.cpython.CPythonHost;
import dev.stubtrace.tracer.model.Trace;
import dev.stubtrace.tracer.store.TraceStore;
import dev.stubtrace.tracer.store.TracedSources;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Puts the agent into the commands of a workspace, and reads what it recorded. */
final class Agent {
  private Agent() {}

  /** A copy of a folder of {@code fixtures/tracing}, in which nothing is traced yet. */
  static Workspace fixture(String name, Path folder) {
    return Workspace.in(folder).copy("fixtures/tracing/" + name);
  }

  static Workspace attach(Workspace project) {
    return attach(project, List.of(), List.of(), false);
  }

  static Workspace attach(
      Workspace project, List<String> include, List<String> exclude, boolean exhaustive) {
    var options = new TraceOptions(project.root(), traces(project), include, exclude, exhaustive);
    Map<String, String> inherited = project.process(List.of()).environment();
    CPythonHost.environment(options, inherited).forEach(project::with);
    return project;
  }

  static Path traces(Workspace project) {
    return project.path(".stubtrace");
  }

  static Trace trace(Workspace project) {
    return TracedSources.read(
            project.root(), new TraceStore(traces(project)), warning -> fail(warning))
        .trace();
  }

  static List<String> calls(Workspace project) {
    return TraceText.calls(trace(project));
  }
}
