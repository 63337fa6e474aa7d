package dev.stubtrace.cli.report;

import dev.stubtrace.analysis.Analysis;
import dev.stubtrace.checker.trace.Replay;
import dev.stubtrace.cli.frame.Invocation;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.python.InputException;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Names;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.declared.Site;
import dev.stubtrace.python.fingerprint.OutlinedFunction;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.stubgen.apply.Annotator;
import dev.stubtrace.tracer.model.Call;
import dev.stubtrace.tracer.model.ModuleCalls;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers the report on each module that was asked for. */
record Survey(Analysis analysis, Annotator annotator, Invocation invocation) {
  List<ModuleReport> modules() {
    Set<String> names =
        analysis.modules().stream().map(ModuleInterface::name).collect(Collectors.toSet());
    return analysis.modules().parallelStream()
        .flatMap(
            described ->
                analysis
                    .program()
                    .module(described.name())
                    .map(module -> survey(module, names, gainsByApply(described)))
                    .stream())
        .toList();
  }

  private boolean gainsByApply(ModuleInterface module) {
    try {
      return !analysis.isInstalled(module.name())
          && !annotator.annotate(module, Set.of()).written().isEmpty();
    } catch (InputException refusal) {
      return false;
    }
  }

  private ModuleReport survey(ModuleScope module, Set<String> reported, boolean gainsByApply) {
    String name = module.file().name();
    ParsedFile source = module.parsed();
    List<FunctionReport> functions = new ArrayList<>();
    ModuleCalls recorded = ModuleCalls.of(name, analysis.trace());
    var mixedText = new MixedText(source.source());
    for (OutlinedFunction function : analysis.program().outlineOf(module).functions()) {
      if (function.node() instanceof Stmt.FunctionDef node
          && !isOverload(node, module)
          && !isProtocolMember(function, module)) {
        List<Call> calls = recorded.of(function);
        functions.add(
            new FunctionSurvey(source, node, function.qualname())
                .report(analysis.inferredTypes(), !calls.isEmpty()));
        mixedText.inFunction(node, calls);
      }
    }
    functions.sort(Comparator.comparingInt(FunctionReport::line));
    mixedText.inAttributes(module, analysis.trace());
    return new ModuleReport(
        name,
        invocation.display(source.source().path()),
        source,
        functions,
        contradictions(module),
        docstringContradictions(name),
        mixedText.remarks(),
        module.isPython2() ? ByteBoundaries.in(source, functions) : List.of(),
        importsOf(module)
            .filter(other -> reported.contains(other) && !other.equals(name))
            .collect(Collectors.toCollection(TreeSet::new)),
        gainsByApply);
  }

  private boolean isProtocolMember(OutlinedFunction function, ModuleScope module) {
    return analysis
        .program()
        .classInfo(module.name().member(ModuleNames.parent(function.qualname())))
        .filter(ClassInfo::isProtocol)
        .isPresent();
  }

  private boolean isOverload(Stmt.FunctionDef function, ModuleScope module) {
    Site site = analysis.program().site(module);
    return function.decorators().stream()
        .anyMatch(decorator -> Decorator.of(site, decorator).contains(Decorator.OVERLOAD));
  }

  private List<Remark> contradictions(ModuleScope module) {
    SourceFile source = module.parsed().source();
    return Replay.ofAnnotations(analysis.program(), module, analysis.trace()).stream()
        .map(found -> new Remark(source.line(found.place().start()), found.message()))
        .sorted(Remark.BY_LINE)
        .toList();
  }

  private List<Remark> docstringContradictions(String module) {
    return analysis.inferredTypes().docstringConflicts(module).stream()
        .map(conflict -> new Remark(conflict.line(), conflict.message()))
        .sorted(Remark.BY_LINE)
        .toList();
  }

  /** The modules that define what it imports, which need not be those that it names. */
  private Stream<String> importsOf(ModuleScope module) {
    Names names = analysis.program().names();
    Stream.Builder<Symbol> imported = Stream.builder();
    module
        .parsed()
        .walk(
            node -> {
              if (node instanceof Stmt.Import statement) {
                statement
                    .names()
                    .forEach(
                        alias ->
                            names
                                .imported(module, alias.name())
                                .map(ModuleScope::asSymbol)
                                .ifPresent(imported));
              } else if (node instanceof Stmt.ImportFrom from) {
                names
                    .imported(module, module.sourceOf(from))
                    .ifPresent(
                        home ->
                            from.names()
                                .forEach(
                                    alias ->
                                        imported.add(
                                            names
                                                .member(home, alias.name())
                                                .orElse(home.asSymbol()))));
              }
            });
    return imported.build().map(symbol -> symbol.name().module());
  }
}
