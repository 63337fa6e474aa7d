package dev.stubtrace.cli.check;

import dev.stubtrace.analysis.ProjectTraces;
import dev.stubtrace.checker.CheckReport;
import dev.stubtrace.cli.frame.Console;
import dev.stubtrace.cli.frame.ExitStatus;
import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.Project;
import dev.stubtrace.cli.frame.ProjectCommand;
import dev.stubtrace.cli.pipeline.InstalledPackages;
import dev.stubtrace.cli.pipeline.Pipeline;
import dev.stubtrace.cli.settings.Setting;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.binding.Target;
import dev.stubtrace.python.module.ModuleFinder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks stubs by themselves, against their sources and against the recorded calls. */
@Command(
    name = "check",
    description = "Check stubs: alone, against their sources, and against the recorded calls.",
    footer = {
      "  stubtrace check                     every stub in stubs/",
      "  stubtrace check typings shop.pyi    folders and single files",
      "  stubtrace check --format github     annotations for GitHub Actions"
    })
public final class CheckCommand extends ProjectCommand {
  /** The last version with distutils, cgi and the other old standard modules. */
  private static final PythonVersion BEFORE_REMOVALS = new PythonVersion(3, 11);

  @Parameters(paramLabel = "PATH", description = "Stubs, or folders of them (default: stubs).")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json or github.")
  private Format format = Format.TEXT;

  @Option(
      names = "--python-version",
      paramLabel = "X.Y",
      description = "The version to read the stubs for (default: the project's).")
  private @Nullable PythonVersion pythonVersion;

  @Option(
      names = "--platform",
      paramLabel = "NAME",
      description = "The value of sys.platform, such as win32 (default: this system's).")
  private @Nullable String platform;

  @Override
  protected int execute(Project project, Invocation invocation) throws IOException {
    List<Path> files = StubFiles.below(paths, project, invocation);
    ProjectTraces evidence = new Pipeline(project, invocation).traces();
    CheckRun run =
        new CheckRun(
            evidence,
            InstalledPackages.find(evidence.otherRoots(), project, invocation),
            new StubRoots(files, paths, project.stubs(null), evidence));
    CheckRun.Outcome outcome = run.underBestOf(targets(project, evidence));
    warnOfIdleLayers(outcome.report(), evidence, invocation.console());
    format.print(outcome, invocation);
    return outcome.report().errors().isEmpty() ? ExitStatus.OK : ExitStatus.FINDINGS;
  }

  /** A check that passes because it found nothing to compare with would mislead. */
  private static void warnOfIdleLayers(
      CheckReport report, ProjectTraces evidence, Console console) {
    List<String> idle = new ArrayList<>();
    if (report.layers().getOrDefault("source", 0) == 0
        && !ModuleFinder.topLevelModules(evidence.projectRoots()).isEmpty()) {
      idle.add("sources");
    }
    if (report.layers().getOrDefault("trace", 0) == 0 && !evidence.trace().isEmpty()) {
      idle.add("traces");
    }
    if (!idle.isEmpty()) {
      console.warning(
          "no stub has the module name of any of the project's %s, so these were not compared; name the folder in which the stubs' packages begin"
              .formatted(String.join(" or ", idle)));
    }
  }

  /** The versions that the stubs may be meant for, the likeliest first. */
  private List<Target> targets(Project project, ProjectTraces evidence) {
    Stream<PythonVersion> versions =
        project
            .settings()
            .get(Setting.PYTHON_VERSION, pythonVersion)
            .map(Stream::of)
            .orElseGet(
                () ->
                    Stream.of(
                            project.settings().pythonVersion(null).stream(),
                            evidence.trace().isEmpty()
                                ? Stream.<PythonVersion>empty()
                                : Stream.of(evidence.target().version()),
                            Stream.of(PythonVersion.NEWEST, BEFORE_REMOVALS))
                        .flatMap(Function.identity()));
    return versions
        .distinct()
        .map(Target::of)
        .map(target -> platform == null ? target : target.withPlatform(platform))
        .toList();
  }
}
