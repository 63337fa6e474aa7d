package dev.stubtrace.cli.run;

import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.ModuleArguments;
import dev.stubtrace.cli.frame.Project;
import dev.stubtrace.cli.settings.Setting;
import dev.stubtrace.cli.settings.Settings;
import dev.stubtrace.tracer.TraceOptions;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what is traced. */
final class ScopeFlags {
  @Option(
      names = "--include",
      paramLabel = "MODULE",
      split = ",",
      hideParamSyntax = true,
      description =
          "Trace this module or package, even an installed one, in place of the project's own code. Repeatable.")
  private @Nullable List<String> include;

  @Option(
      names = "--exclude",
      paramLabel = "MODULE",
      split = ",",
      hideParamSyntax = true,
      description = "Do not trace this module or package. Repeatable.")
  private @Nullable List<String> exclude;

  @Option(
      names = "--exhaustive",
      negatable = true,
      description = "Record every call, however familiar. Much slower.")
  private @Nullable Boolean exhaustive;

  TraceOptions in(Project project, Invocation invocation) {
    ModuleArguments modules =
        new ModuleArguments(List.of(project.root(), project.root().resolve("src")), invocation);
    Settings settings = project.settings();
    return new TraceOptions(
        project.root(),
        project.traces(),
        modules.names(settings.get(Setting.INCLUDE, include).orElse(List.of())),
        modules.names(settings.get(Setting.EXCLUDE, exclude).orElse(List.of())),
        settings.isOn(Setting.EXHAUSTIVE, exhaustive));
  }
}
