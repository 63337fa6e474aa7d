package dev.stubtrace.cli.run;

import dev.stubtrace.cli.frame.ExitStatus;
import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.Project;
import dev.stubtrace.cli.frame.ProjectCommand;
import dev.stubtrace.cli.jython.JythonFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Prints the option that attaches the agent to a JVM which stubtrace does not start. */
@Command(
    name = "java-agent",
    description = "Print the Java option that traces the Jython inside an application.",
    footer = "  stubtrace java-agent >> app.vmoptions    add it to an application's options")
public final class JavaAgentCommand extends ProjectCommand {
  @Mixin private ScopeFlags scope = new ScopeFlags();

  @Override
  protected int execute(Project project, Invocation invocation) {
    invocation
        .console()
        .out()
        .println(JythonFiles.agentOption(scope.in(project, invocation), invocation.environment()));
    return ExitStatus.OK;
  }
}
