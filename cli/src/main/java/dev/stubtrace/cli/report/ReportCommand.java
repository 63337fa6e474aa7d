package dev.stubtrace.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stubtrace.analysis.Analysis;
import dev.stubtrace.cli.frame.AtomicFile;
import dev.stubtrace.cli.frame.Console;
import dev.stubtrace.cli.frame.ExitStatus;
import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.Project;
import dev.stubtrace.cli.frame.ProjectCommand;
import dev.stubtrace.cli.outside.InstalledChecker;
import dev.stubtrace.cli.pipeline.ApplyStyles;
import dev.stubtrace.cli.pipeline.Pipeline;
import dev.stubtrace.cli.pipeline.TracesFlag;
import dev.stubtrace.cli.settings.Setting;
import dev.stubtrace.python.InputException;
import dev.stubtrace.stubgen.apply.Annotator;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows how far each module is on its way to being typed. */
@Command(
    name = "report",
    description = "Show what is typed, what no run reached, and what to migrate next.",
    footer = {
      "  stubtrace report                    a table of all traced modules",
      "  stubtrace report --html htmltypes   the sources with their types and evidence",
      "  stubtrace report --fail-under 90    exit 1 if less than 90%% has a type"
    })
public final class ReportCommand extends ProjectCommand {
  @Parameters(
      paramLabel = "MODULE",
      description = "Modules or packages (default: all that were traced).")
  private List<String> modules = new ArrayList<>();

  @Option(names = "--json", description = "Print JSON in place of the table.")
  private boolean json;

  @Option(names = "--html", paramLabel = "DIR", description = "Also write a page, DIR/index.html.")
  private @Nullable Path html;

  @Option(
      names = "--fail-under",
      paramLabel = "PERCENT",
      description = "Exit 1 if a smaller share of parameters and results has a type.")
  private @Nullable Double failUnder;

  @Mixin private TracesFlag source = new TracesFlag();

  @Override
  protected int execute(Project project, Invocation invocation) throws IOException {
    double threshold = project.settings().get(Setting.FAIL_UNDER, failUnder).orElse(0.0);
    if (!(threshold >= 0 && threshold <= 100)) {
      throw new InputException("--fail-under is a percentage; give a number from 0 to 100");
    }
    Console console = invocation.console();
    Pipeline pipeline = new Pipeline(project, invocation);
    Analysis analysis = pipeline.analyse(modules, null, Pipeline.JavaFlags.NONE, source);
    Annotator annotator =
        pipeline.annotator(
            analysis,
            new ApplyStyles(project, null, null)
                .of(analysis.modules(), module -> List.of(), analysis));
    List<ModuleReport> surveyed = new Survey(analysis, annotator, invocation).modules();
    Report report =
        new Report(
            surveyed,
            StrictSettings.of(
                surveyed,
                InstalledChecker.find(InstalledChecker.MYPY, project, invocation),
                project));
    if (json) {
      console.out().println(JsonReport.of(report));
    } else {
      new TerminalReport(report, console).print();
    }
    if (html != null) {
      writePage(html.resolve("index.html"), report, project, invocation);
    }
    Coverage coverage = report.coverage();
    if (coverage.isBelow(threshold)) {
      String wanted = BigDecimal.valueOf(threshold).stripTrailingZeros().toPlainString();
      console.error(
          "%s is typed, which is under %s%%; trace more of the code, or annotate what is unknown"
              .formatted(coverage.percentText(), wanted));
      return ExitStatus.FINDINGS;
    }
    return analysis.failures().isEmpty() ? ExitStatus.OK : ExitStatus.FINDINGS;
  }

  private static void writePage(Path page, Report report, Project project, Invocation invocation)
      throws IOException {
    if (Files.exists(page) && !HtmlReport.wrote(new String(Files.readAllBytes(page), UTF_8))) {
      throw new InputException(
          invocation.display(page) + " was not written by stubtrace; give --html another folder");
    }
    String name = Objects.toString(project.root().getFileName(), "the project");
    AtomicFile.write(page, HtmlReport.of(report, name));
    invocation.console().note("wrote " + invocation.display(page));
  }
}
