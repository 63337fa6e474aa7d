package dev.stubtrace.checker.trace;

import dev.stubtrace.checker.Layer;
import dev.stubtrace.checker.StubUnderCheck;
import dev.stubtrace.checker.source.SourceLayer;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.tracer.model.Trace;
import java.util.Optional;
import java.util.Set;

/** Finds the recorded calls and attributes that a stub does not allow. */
public final class TraceLayer implements Layer {
  private final Program sources;
  private final Trace trace;
  private final Set<String> tracedModules;

  /** Takes a program that sees sources in place of the stubs under check. */
  public TraceLayer(Program sources, Trace trace) {
    this.sources = sources;
    this.trace = trace;
    tracedModules = Set.copyOf(trace.modules());
  }

  @Override
  public String name() {
    return "trace";
  }

  @Override
  public boolean check(StubUnderCheck stub) {
    Optional<ModuleScope> source =
        tracedModules.contains(stub.module().file().name())
            ? SourceLayer.sourceOf(stub.module(), sources)
            : Optional.empty();
    source.stream()
        .flatMap(module -> Replay.ofStub(stub, sources, module, trace).stream())
        .forEach(found -> stub.error(found.place(), found.code(), found.message()));
    return source.isPresent();
  }
}
