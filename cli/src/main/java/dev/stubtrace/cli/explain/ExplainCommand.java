package dev.stubtrace.cli.explain;

import dev.stubtrace.analysis.Analysis;
import dev.stubtrace.analysis.repair.CheckedStubs;
import dev.stubtrace.analysis.repair.StubStyle;
import dev.stubtrace.analysis.repair.StubSummary;
import dev.stubtrace.cli.frame.Console;
import dev.stubtrace.cli.frame.ExitStatus;
import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.cli.frame.Project;
import dev.stubtrace.cli.frame.ProjectCommand;
import dev.stubtrace.cli.pipeline.Pipeline;
import dev.stubtrace.cli.pipeline.TracesFlag;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.python.InputException;
import dev.stubtrace.python.PythonVersion;
import dev.stubtrace.python.Spelling;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.QualifiedName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Says why a definition got its types. */
@Command(
    name = "explain",
    description = "Show why a function, variable or class got its types.",
    footer = {
      "  stubtrace explain                       what has a gap, a hedge, a fallback or an ignore",
      "  stubtrace explain shop.cart:Cart.add    a method",
      "  stubtrace explain shop.cart:TAX_RATE    a variable"
    })
public final class ExplainCommand extends ProjectCommand {
  @Parameters(
      paramLabel = "MODULE:QUALNAME",
      arity = "0..1",
      description = "The definition (default: list those whose types fall short).")
  private @Nullable String subject;

  @Option(
      names = "--python-version",
      paramLabel = "X.Y",
      description = "The Python to write for, as in 'stubtrace stub'.")
  private @Nullable PythonVersion version;

  @Mixin private TracesFlag source = new TracesFlag();

  @Override
  protected int execute(Project project, Invocation invocation) throws IOException {
    Pipeline pipeline = new Pipeline(project, invocation);
    if (subject == null) {
      return listShortfalls(pipeline, invocation.console());
    }
    int colon = subject.lastIndexOf(':');
    if (colon <= 0 || colon == subject.length() - 1) {
      throw new InputException(
          "'" + subject + "' names no definition; write MODULE:QUALNAME, as in shop.cart:Cart.add");
    }
    List<String> words = List.of(subject.substring(0, colon));
    Analysis analysis = pipeline.analyse(words, null, Pipeline.JavaFlags.NONE, source);
    String moduleName = String.join(", ", pipeline.moduleNames(words, analysis.evidence()));
    ModuleInterface module =
        analysis.modules().stream()
            .filter(one -> one.name().equals(moduleName))
            .findFirst()
            .orElse(null);
    if (module == null) {
      if (analysis.failures().isEmpty()) {
        throw new InputException("'" + moduleName + "' is a folder of modules; name one of them");
      }
      return ExitStatus.BAD_INPUT;
    }
    QualifiedName name = new QualifiedName(moduleName, subject.substring(colon + 1));
    QualifiedName home = home(name, module, analysis);
    StubStyle style = pipeline.style(analysis, version, false);
    CheckedStubs stubs = pipeline.check(style);
    new Explanation(style, stubs, home, invocation).print();
    return ExitStatus.OK;
  }

  private int listShortfalls(Pipeline pipeline, Console console) throws IOException {
    StubStyle style =
        pipeline.style(
            pipeline.analyse(List.of(), null, Pipeline.JavaFlags.NONE, source), version, false);
    StubSummary summary = StubSummary.of(style, pipeline.check(style));
    for (StubSummary.Shortfall shortfall : StubSummary.Shortfall.values()) {
      summary.with(shortfall).stream()
          .distinct()
          .forEach(
              name ->
                  console
                      .out()
                      .printf(
                          "%-8s  %s:%s%n",
                          shortfall.name().toLowerCase(Locale.ROOT),
                          name.module(),
                          name.qualname()));
    }
    console.note(
        summary.definitions().values().stream().allMatch(List::isEmpty)
            ? "no definition falls short"
            : "see why with 'stubtrace explain MODULE:QUALNAME'");
    return ExitStatus.OK;
  }

  /** Where the definition stands, if the name only imports or inherits it. */
  private static QualifiedName home(QualifiedName name, ModuleInterface module, Analysis analysis) {
    Set<QualifiedName> known = new TreeSet<>();
    analysis
        .allModules()
        .forEach(
            one ->
                one.walk(
                    (defined, definition) -> {
                      if (!(definition instanceof Definition.Reexport)) {
                        known.add(defined);
                      }
                    }));
    Program program = analysis.program();
    QualifiedName owner = new QualifiedName(name.module(), ModuleNames.parent(name.qualname()));
    Optional<Symbol> symbol =
        program
            .symbol(name)
            .or(() -> program.classInfo(owner).flatMap(type -> type.lookUp(name.simpleName())));
    return Stream.concat(Stream.of(name), symbol.map(Symbol::name).stream())
        .filter(known::contains)
        .findFirst()
        .orElseThrow(() -> unknown(name, module));
  }

  private static InputException unknown(QualifiedName name, ModuleInterface module) {
    List<String> candidates = new ArrayList<>();
    module.walk((defined, definition) -> candidates.add(defined.qualname()));
    String guess =
        candidates.isEmpty()
            ? "it is empty"
            : "did you mean "
                + name.module()
                + ":"
                + Spelling.nearest(name.qualname(), candidates)
                + "?";
    return new InputException(
        name.module() + " does not define '" + name.qualname() + "'; " + guess);
  }
}
