package dev.stubtrace.cli.apply;

import dev.stubtrace.analysis.Analysis;
import dev.stubtrace.cli.frame.ExitStatus;
import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.Project;
import dev.stubtrace.cli.pipeline.Pipeline;
import dev.stubtrace.cli.pipeline.WritingCommand;
import dev.stubtrace.cli.settings.Setting;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.stubgen.apply.ChosenDefinitions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes inferred types into the sources. */
@Command(
    name = "apply",
    description = "Write the inferred annotations into the sources.",
    footer = {
      "  stubtrace apply shop.cart --diff      show the patch for one module",
      "  stubtrace apply shop --public-only    a package, but for its private names",
      "  stubtrace apply shop.cart:Cart.add    one method"
    })
public final class ApplyCommand extends WritingCommand {
  @Parameters(
      paramLabel = "MODULE[:QUALNAME]",
      description = "A package, a module, or one definition in it (default: all traced).")
  private List<String> subjects = List.of();

  @Option(names = "--diff", description = "Print a patch for 'git apply', and change no file.")
  private boolean diff;

  @Option(
      names = "--public-only",
      negatable = true,
      description = "Leave private names and nested functions alone.")
  private @Nullable Boolean publicOnly;

  @Option(
      names = "--python-version",
      paramLabel = "X.Y",
      description =
          "The oldest Python 3 that the code must run on (default: the lowest of requires-python, else the traced one).")
  private @Nullable PythonVersion version;

  @Override
  protected List<String> modules() {
    return Subjects.parse(subjects).modules();
  }

  @Override
  protected int write(Analysis analysis, Pipeline pipeline) throws IOException {
    Project project = pipeline.project();
    Invocation invocation = pipeline.invocation();
    Subjects wanted = Subjects.parse(subjects);
    List<Draft> drafts = new ArrayList<>();
    for (ModuleInterface module : wanted.modulesIn(analysis)) {
      String name = module.name();
      boolean isPublicOnly =
          project.settings().forModule(name).isOn(Setting.PUBLIC_ONLY, publicOnly);
      PythonVersion target =
          runsOnPython2(name, analysis)
              ? PythonVersion.PYTHON_2
              : pipeline.versionOf(name, analysis, version);
      drafts.add(
          new Draft(module, new ChosenDefinitions(wanted.qualnamesIn(name), isPublicOnly), target));
    }
    Draft.complete(drafts, analysis, invocation.console());
    Delivery delivery = new Delivery(project, invocation);
    boolean isWhole = diff ? delivery.printPatch(drafts) : delivery.save(drafts);
    return isWhole ? ExitStatus.OK : ExitStatus.FINDINGS;
  }

  /** Code that serves both Pythons must stay readable to the older one. */
  private static boolean runsOnPython2(String module, Analysis analysis) {
    String top = ModuleNames.parts(module).get(0);
    return analysis.isPython2(module)
        || analysis.trace().files().stream()
            .anyMatch(
                file -> file.python().major() < 3 && ModuleNames.isWithin(file.module(), top));
  }
}
