package dev.stubtrace.cli.traces;

import dev.stubtrace.cli.frame.ExitStatus;
import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.Project;
import dev.stubtrace.cli.frame.ProjectCommand;
import dev.stubtrace.tracer.model.Trace;
import dev.stubtrace.tracer.store.TraceStore;
import picocli.CommandLine.Command;

/** Prints the traced modules. */
@Command(
    name = "list-modules",
    description = "List the modules that have been traced.",
    footer = "  stubtrace list-modules    one name a line, sorted")
public final class ListModulesCommand extends ProjectCommand {
  @Override
  protected int execute(Project project, Invocation invocation) {
    Trace trace = new TraceStore(project.traces()).read(invocation.console()::warning);
    if (trace.isEmpty()) {
      throw NoTraces.in(project, invocation);
    }
    trace.modules().forEach(invocation.console().out()::println);
    return ExitStatus.OK;
  }
}
