package dev.stubtrace.cli.apply;

import dev.stubtrace.analysis.Analysis;
import dev.stubtrace.cli.frame.ExitStatus;
import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.Project;
import dev.stubtrace.cli.outside.InstalledChecker;
import dev.stubtrace.cli.pipeline.ApplyStyles;
import dev.stubtrace.cli.pipeline.Pipeline;
import dev.stubtrace.cli.pipeline.WritingCommand;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.stubgen.apply.ApplyStyle;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
      "  stubtrace apply shop.cart:Cart.add    one method",
      "  stubtrace apply --verify pyright      only what brings no new error"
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

  @Option(
      names = "--verify",
      paramLabel = "CHECKER",
      description = "Run pyright or mypy, and withdraw the annotations that bring new errors.")
  private @Nullable String verify;

  @Option(names = "--verbose", description = "List each definition that is skipped.")
  private boolean verbose;

  /** A checker that is missing is reported before any work. */
  @Override
  protected int execute(Project project, Invocation invocation) throws IOException {
    checker(project, invocation);
    return super.execute(project, invocation);
  }

  private Optional<InstalledChecker> checker(Project project, Invocation invocation) {
    return Optional.ofNullable(verify)
        .map(name -> InstalledChecker.require(name, project, invocation));
  }

  @Override
  protected List<String> modules() {
    return Subjects.modulesOf(subjects);
  }

  @Override
  protected int write(Analysis analysis, Pipeline pipeline) throws IOException {
    Project project = pipeline.project();
    Invocation invocation = pipeline.invocation();
    Subjects wanted =
        Subjects.parse(subjects, word -> pipeline.moduleNames(List.of(word), analysis.evidence()));
    List<ModuleInterface> modules = wanted.modulesIn(analysis);
    Map<String, ApplyStyle> styles =
        new ApplyStyles(project, version, publicOnly).of(modules, wanted::qualnamesIn, analysis);
    List<Draft> drafts = modules.stream().map(Draft::new).toList();
    Optional<InstalledChecker> checker = checker(project, invocation);
    if (checker.isPresent()) {
      new Verification(checker.get(), project, invocation)
          .complete(drafts, pipeline.annotator(analysis, styles), analysis);
    } else {
      Draft.complete(
          drafts, analysis, current -> pipeline.annotator(current, styles), invocation.console());
    }
    Delivery delivery = new Delivery(project, invocation, verbose);
    boolean isWhole = diff ? delivery.printPatch(drafts) : delivery.save(drafts);
    return isWhole ? ExitStatus.OK : ExitStatus.FINDINGS;
  }
}
