package dev.stubtrace.cli.pipeline;

import dev.stubtrace.analysis.Analysis;
import dev.stubtrace.cli.frame.ClassPathFlag;
import dev.stubtrace.cli.frame.ExitStatus;
import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.Project;
import dev.stubtrace.cli.frame.ProjectCommand;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that analyses some modules, and then writes their types down. */
public abstract class WritingCommand extends ProjectCommand {
  @Option(
      names = "--exclude",
      paramLabel = "MODULE",
      split = ",",
      hideParamSyntax = true,
      description = "Leave out this module or package. Repeatable.")
  private @Nullable List<String> exclude;

  @Mixin private TracesFlag source = new TracesFlag();

  @Mixin private ClassPathFlag classPath = new ClassPathFlag();

  @Override
  protected int execute(Project project, Invocation invocation) throws IOException {
    Pipeline pipeline = new Pipeline(project, invocation);
    Analysis analysis = pipeline.analyse(modules(), exclude, javaFlags(), source);
    if (analysis.modules().isEmpty()) {
      return ExitStatus.BAD_INPUT;
    }
    int status = write(analysis, pipeline);
    return analysis.failures().isEmpty() ? status : Math.max(status, ExitStatus.FINDINGS);
  }

  /**
   * The modules and packages that were named. A bad command line is refused here, before any work.
   */
  protected abstract List<String> modules();

  /** Returns the exit status. */
  protected abstract int write(Analysis analysis, Pipeline pipeline) throws IOException;

  /** The folder of the stubs, if a flag names it. */
  protected @Nullable Path stubFolder() {
    return null;
  }

  protected final Pipeline.JavaFlags javaFlags() {
    return new Pipeline.JavaFlags(classPath, stubFolder());
  }

  protected final boolean hasExcludeFlag() {
    return exclude != null;
  }
}
