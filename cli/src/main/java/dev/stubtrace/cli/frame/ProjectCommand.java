package dev.stubtrace.cli.frame;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** A command that works on the project around the working folder. */
@Command(footerHeading = "%nExamples:%n", sortOptions = false, abbreviateSynopsis = true)
public abstract class ProjectCommand implements Subcommand {
  @Option(
      names = "--traces",
      paramLabel = "DIR",
      description = "The folder of the traces (default: .stubtrace).")
  private @Nullable Path traces;

  @Override
  public final int execute(Invocation invocation) throws IOException, InterruptedException {
    return execute(Project.around(invocation, traces), invocation);
  }

  /** Returns the exit status. */
  protected abstract int execute(Project project, Invocation invocation)
      throws IOException, InterruptedException;
}
