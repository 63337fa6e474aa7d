package dev.stubtrace.cli.traces;

import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.Project;
import dev.stubtrace.python.InputException;

/** The refusal of a command that needs traces and finds none. */
public final class NoTraces {
  private NoTraces() {}

  public static InputException in(Project project, Invocation invocation) {
    return new InputException(
        "no traces in "
            + invocation.display(project.traces())
            + "; record some with 'stubtrace run', or name their folder with --traces; stub, apply and report also work from the sources alone, with --no-traces");
  }
}
