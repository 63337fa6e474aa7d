package dev.stubtrace.analysis.repair;

import static java.util.Objects.requireNonNull;

import dev.stubtrace.analysis.Analysis;
import dev.stubtrace.checker.Checker;
import dev.stubtrace.checker.Diagnostic;
import dev.stubtrace.checker.Layer;
import dev.stubtrace.checker.stub.StubLayer;
import dev.stubtrace.checker.trace.TraceLayer;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.python.binding.Target;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.module.ModuleFinder;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.stubgen.stub.Stub;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Runs the checker over stubs that are not on disk yet. */
final class StubCheck {
  private final StubStyle style;
  private final Analysis analysis;

  private final Checker checker;

  private StubCheck(StubStyle style, List<Layer> layers) {
    this.style = style;
    this.analysis = style.analysis();
    this.checker = new Checker(layers);
  }

  /** What a type checker would find. */
  static StubCheck ofTheText(StubStyle style) {
    return new StubCheck(style, List.of(new StubLayer()));
  }

  /** That, and the recorded calls that do not fit. */
  static StubCheck withTheRun(StubStyle style) {
    Analysis analysis = style.analysis();
    return new StubCheck(
        style, List.of(new StubLayer(), new TraceLayer(analysis.program(), analysis.trace())));
  }

  /** Checks some of the stubs, each for its own version of Python. */
  List<Fault> run(
      Set<String> modules, Map<String, Stub> stubs, Function<String, ModuleInterface> interfaces) {
    Map<String, SourceFile> texts = new HashMap<>(analysis.javaPackages());
    for (ModuleInterface module : analysis.allModules()) {
      Path path = ModuleNames.stubPath(module.name(), module.isPackage());
      texts.put(
          module.name(), SourceFile.of(path, requireNonNull(stubs.get(module.name())).text()));
    }
    ModuleFinder finder = analysis.evidence().finder().withOverlays(texts);
    List<Fault> faults = new ArrayList<>();
    modules.stream()
        .sorted()
        .collect(Collectors.groupingBy(style.versions()))
        .forEach(
            (version, names) ->
                faults.addAll(
                    run(new Program(finder, Target.of(version)), names, stubs, interfaces)));
    return faults;
  }

  private List<Fault> run(
      Program program,
      List<String> modules,
      Map<String, Stub> stubs,
      Function<String, ModuleInterface> interfaces) {
    List<ModuleFile> files =
        modules.stream()
            .flatMap(name -> program.finder().findOutsideTypeshed(name).stream())
            .toList();
    List<Fault> faults = new ArrayList<>();
    Map<String, Blame> blames = new HashMap<>();
    for (Diagnostic found : checker.check(program, files).diagnostics()) {
      Blame blame =
          blames.computeIfAbsent(
              found.module(),
              name ->
                  new Blame(
                      interfaces.apply(name),
                      requireNonNull(stubs.get(name)),
                      program.module(name).orElseThrow().parsed()));
      faults.addAll(blame.faultsOf(found));
    }
    return faults;
  }
}
