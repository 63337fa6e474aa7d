package dev.stubtrace.checker;

import dev.stubtrace.python.InputException;
import dev.stubtrace.python.WorkQueue;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Target;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.module.ModuleFinder;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.source.SyntaxException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/** Runs layers of checks over stubs, on all cores. */
public final class Checker {
  private record Outcome(List<Diagnostic> diagnostics, List<Layer> applied) {}

  private final List<Layer> layers;

  public Checker(List<Layer> layers) {
    this.layers = List.copyOf(layers);
  }

  /** Checks texts, by module name, that need not be on disk; each path must end in {@code .pyi}. */
  public CheckReport check(ModuleFinder finder, Target target, Map<String, SourceFile> texts) {
    ModuleFinder overlaid = finder.withOverlays(texts);
    List<ModuleFile> files =
        new TreeSet<>(texts.keySet())
            .stream().flatMap(name -> overlaid.findOutsideTypeshed(name).stream()).toList();
    return check(new Program(overlaid, target), files);
  }

  /** Checks some of the stubs of a program. */
  public CheckReport check(Program program, List<ModuleFile> files) {
    List<Outcome> outcomes =
        WorkQueue.map(files, file -> check(program, program.names().load(file)));
    Map<String, Integer> counts = new LinkedHashMap<>();
    layers.forEach(layer -> counts.put(layer.name(), 0));
    outcomes.forEach(
        outcome -> outcome.applied.forEach(layer -> counts.merge(layer.name(), 1, Integer::sum)));
    return new CheckReport(
        outcomes.stream().flatMap(outcome -> outcome.diagnostics.stream()).toList(),
        files.size(),
        counts);
  }

  private Outcome check(Program program, ModuleScope module) {
    Optional<InputException> failure = module.failure();
    if (failure.isPresent()) {
      return new Outcome(List.of(unreadable(module.file(), failure.get())), layers.subList(0, 1));
    }
    StubUnderCheck stub = new StubUnderCheck(program, module);
    List<Layer> applied = new ArrayList<>();
    for (Layer layer : layers) {
      if (layer.check(stub)) {
        applied.add(layer);
      }
    }
    return new Outcome(stub.diagnostics(), applied);
  }

  private static Diagnostic unreadable(ModuleFile file, InputException failure) {
    if (failure instanceof SyntaxException syntax) {
      return new Diagnostic(
          file.path(),
          syntax.position(),
          Diagnostic.Severity.ERROR,
          Code.SYNTAX,
          syntax.reason(),
          file.name(),
          "");
    }
    throw failure;
  }
}
