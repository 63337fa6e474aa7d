package dev.stubtrace.cli.traces;

import dev.stubtrace.cli.frame.ExitStatus;
import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.Project;
import dev.stubtrace.cli.frame.ProjectCommand;
import dev.stubtrace.tracer.store.TraceStore;
import picocli.CommandLine.Command;

/** Compacts the trace files into one. */
@Command(
    name = "merge",
    description = "Compact the trace files into one; safe while a program is being traced.",
    footer = "  cp shards/*/*.jsonl .stubtrace && stubtrace merge    join the shards of a CI run")
public final class MergeCommand extends ProjectCommand {
  @Override
  protected int execute(Project project, Invocation invocation) {
    int merged = new TraceStore(project.traces()).merge(invocation.console()::warning);
    String folder = invocation.display(project.traces());
    if (merged == 0) {
      throw NoTraces.in(project, invocation);
    }
    String files = merged == 1 ? "1 trace file" : merged + " trace files";
    invocation.console().note("merged " + files + " in " + folder);
    return ExitStatus.OK;
  }
}
