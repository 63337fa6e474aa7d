package dev.stubtrace.cli.traces;

import dev.stubtrace.cli.frame.ExitStatus;
import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.Project;
import dev.stubtrace.cli.frame.ProjectCommand;
import dev.stubtrace.tracer.store.TraceStore;
import picocli.CommandLine.Command;

/** Deletes the trace files. */
@Command(
    name = "clean",
    description = "Delete the trace files, and nothing else.",
    footer = "  stubtrace clean && stubtrace run -m pytest    start afresh")
public final class CleanCommand extends ProjectCommand {
  @Override
  protected int execute(Project project, Invocation invocation) {
    int deleted = new TraceStore(project.traces()).clean();
    String files = deleted == 1 ? "1 trace file" : deleted + " trace files";
    invocation.console().note("removed " + files + " from " + invocation.display(project.traces()));
    return ExitStatus.OK;
  }
}
