package dev.stubtrace.cli.run;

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

  TraceOptions in(Project project) {
    Settings settings = project.settings();
    return new TraceOptions(
        project.root(),
        project.traces(),
        modules(settings, Setting.INCLUDE, include),
        modules(settings, Setting.EXCLUDE, exclude),
        settings.isOn(Setting.EXHAUSTIVE, exhaustive));
  }

  private static List<String> modules(
      Settings settings, Setting<List<String>> setting, @Nullable List<String> flag) {
    return settings.get(setting, flag).orElse(List.of()).stream().map(Setting::moduleName).toList();
  }
}
