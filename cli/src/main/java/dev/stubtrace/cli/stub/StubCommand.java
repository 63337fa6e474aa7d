package dev.stubtrace.cli.stub;

import dev.stubtrace.analysis.Analysis;
import dev.stubtrace.analysis.JavaPackages;
import dev.stubtrace.analysis.repair.CheckedStubs;
import dev.stubtrace.analysis.repair.StubStyle;
import dev.stubtrace.analysis.repair.StubSummary;
import dev.stubtrace.cli.frame.ExitStatus;
import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.Project;
import dev.stubtrace.cli.pipeline.Pipeline;
import dev.stubtrace.cli.pipeline.WritingCommand;
import dev.stubtrace.cli.settings.Setting;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.python.InputException;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.source.SourceFile;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the stubs of traced modules. */
@Command(
    name = "stub",
    description = "Write stubs from the traces and the sources.",
    footer = {
      "  stubtrace stub                      all that was traced, into stubs/",
      "  stubtrace stub shop.cart --print    one module, to standard output",
      "  stubtrace stub --update             fill the gaps of edited stubs",
      "  stubtrace stub --java org.jsoup     a Java package, with no run",
      "  stubtrace stub --check              in CI: fail if they are out of date"
    })
public final class StubCommand extends WritingCommand {
  @Parameters(
      paramLabel = "MODULE",
      description = "A module, or a package with all but its tests (default: all traced).")
  private List<String> names = List.of();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder of the stubs (default: stubs).")
  private @Nullable Path out;

  @Option(
      names = "--in-place",
      negatable = true,
      description = "Put each stub beside its source, and add py.typed.")
  private @Nullable Boolean inPlace;

  @Option(
      names = "--package",
      negatable = true,
      description = "Make the folder an installable NAME-stubs distribution.")
  private @Nullable Boolean asPackage;

  @Option(names = "--print", description = "Print the stubs, and write no file.")
  private boolean print;

  @Option(names = "--check", description = "Write no file, and exit with 1 if one would change.")
  private boolean check;

  @Option(
      names = "--update",
      negatable = true,
      description =
          "Fill the gaps of stubs that were edited or written by hand, and keep the rest.")
  private @Nullable Boolean update;

  @Option(names = "--force", description = "Replace stubs that were edited or written by hand.")
  private boolean force;

  @Option(
      names = "--python-version",
      paramLabel = "X.Y",
      description =
          "The Python to write for, 3.8 to 3.14 (default: the lowest of requires-python, else the traced one).")
  private @Nullable PythonVersion version;

  @Option(names = "--docstrings", negatable = true, description = "Keep docstrings.")
  private @Nullable Boolean docstrings;

  @Option(
      names = "--java",
      paramLabel = "PACKAGE",
      split = ",",
      hideParamSyntax = true,
      description =
          "Write the stubs of this Java package and its subpackages, or of this module of the JDK. It needs no run. Repeatable.")
  private List<String> javaPackages = new ArrayList<>();

  @Override
  protected int execute(Project project, Invocation invocation) throws IOException {
    if (javaPackages.isEmpty()) {
      return super.execute(project, invocation);
    }
    refuseConflicts();
    refuseBoth("--java", true, "MODULE", !names.isEmpty());
    Pipeline pipeline = new Pipeline(project, invocation);
    SortedMap<String, SourceFile> stubs =
        JavaPackages.whole(javaPackages, pipeline.traces(), pipeline.javaClasses(javaFlags()));
    if (print) {
      stubs.values().forEach(stub -> invocation.console().out().print(stub.text()));
      return ExitStatus.OK;
    }
    Path folder = project.stubs(out);
    Layout layout =
        project.settings().isOn(Setting.PACKAGE, asPackage)
            ? new Layout.Distribution(folder, false)
            : new Layout.Folder(folder);
    return carryOut(planner(project, invocation, layout).planJava(stubs), layout, invocation);
  }

  @Override
  protected @Nullable Path stubFolder() {
    return out;
  }

  @Override
  protected List<String> modules() {
    refuseConflicts();
    return names;
  }

  @Override
  protected int write(Analysis analysis, Pipeline pipeline) throws IOException {
    Project project = pipeline.project();
    Invocation invocation = pipeline.invocation();
    StubStyle style = pipeline.style(analysis, version, docstrings);
    CheckedStubs stubs = pipeline.check(style);
    int status = ExitStatus.OK;
    if (print) {
      print(analysis.modules(), stubs, invocation.console().out());
    } else {
      Layout layout = layout(project, analysis);
      status =
          carryOut(planner(project, invocation, layout).plan(style, stubs), layout, invocation);
    }
    invocation.console().note(describe(StubSummary.of(style, stubs)));
    return status;
  }

  private Planner planner(Project project, Invocation invocation, Layout layout) {
    return new Planner(
        invocation,
        layout,
        force,
        module -> !force && project.settings().forModule(module).isOn(Setting.UPDATE, update));
  }

  private int carryOut(List<Change> plan, Layout layout, Invocation invocation) throws IOException {
    PlanExecution execution = new PlanExecution(plan, invocation);
    return check
        ? execution.report()
        : execution.apply(
            layout instanceof Layout.InPlace
                ? "beside the sources"
                : "in " + invocation.display(layout.folder()));
  }

  private static String describe(StubSummary summary) {
    int limited = summary.with(StubSummary.Shortfall.LIMIT).size();
    return String.join(
            ", ",
            count(summary.with(StubSummary.Shortfall.GAP).size(), "gap") + " (Incomplete)",
            count(summary.with(StubSummary.Shortfall.HEDGE).size(), "hedge"),
            count(summary.with(StubSummary.Shortfall.FALLBACK).size(), "fallback"),
            count(summary.with(StubSummary.Shortfall.IGNORE).size(), "'type: ignore' comment"))
        + (limited == 0 ? "" : ", " + count(limited, "definition") + " at a limit")
        + "; see why with 'stubtrace explain'";
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private void refuseConflicts() {
    boolean isInPlace = Boolean.TRUE.equals(inPlace);
    refuseBoth("--in-place", isInPlace, "--out", out != null);
    refuseBoth("--in-place", isInPlace, "--package", Boolean.TRUE.equals(asPackage));
    refuseBoth("--print", print, "--check", check);
    refuseBoth("--print", print, "--update", Boolean.TRUE.equals(update));
    refuseBoth("--force", force, "--update", Boolean.TRUE.equals(update));
  }

  private static void refuseBoth(String one, boolean hasOne, String other, boolean hasOther) {
    if (hasOne && hasOther) {
      throw new InputException(one + " and " + other + " exclude each other; give one of them");
    }
  }

  private static void print(List<ModuleInterface> modules, CheckedStubs stubs, PrintStream out) {
    String gap = "";
    for (ModuleInterface module : modules) {
      if (modules.size() > 1) {
        out.print(gap + "# " + module.name() + "\n");
        gap = "\n";
      }
      out.print(stubs.stubOf(module.name()).text());
    }
  }

  private Layout layout(Project project, Analysis analysis) {
    Path folder = project.stubs(out);
    boolean flagsNameAFolder = out != null || Boolean.TRUE.equals(asPackage);
    if (flagsNameAFolder || !project.settings().isOn(Setting.IN_PLACE, inPlace)) {
      boolean isPartial =
          analysis.modules().size() < analysis.allModules().size()
              || !analysis.failures().isEmpty()
              || hasExcludeFlag();
      return project.settings().isOn(Setting.PACKAGE, asPackage)
          ? new Layout.Distribution(folder, isPartial)
          : new Layout.Folder(folder);
    }
    for (ModuleInterface module : analysis.modules()) {
      if (analysis.isInstalled(module.name())) {
        throw new InputException(
            module.name()
                + " is an installed module, which --in-place will not touch; use --out or --package");
      }
    }
    return new Layout.InPlace(folder);
  }
}
