package dev.stubtrace.checker.source;

import dev.stubtrace.checker.Layer;
import dev.stubtrace.checker.StubUnderCheck;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.module.ModuleFile;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.tracer.model.Trace;
import java.util.Optional;

/** Finds where a stub and its source define different things. */
public final class SourceLayer implements Layer {
  private final Program sources;
  private final Trace trace;

  /**
   * Takes a program that sees sources in place of the stubs under check, and a trace that may be
   * empty; it shows the names that code makes as it runs.
   */
  public SourceLayer(Program sources, Trace trace) {
    this.sources = sources;
    this.trace = trace;
  }

  @Override
  public String name() {
    return "source";
  }

  @Override
  public boolean check(StubUnderCheck stub) {
    Optional<ModuleScope> found = sourceOf(stub.module(), sources);
    found.ifPresent(
        source -> {
          new ExportComparison(stub, sources).compare(source);
          new ScopeComparison(stub, sources, new PossibleNames(sources, source, trace))
              .compare(stub.module(), source);
        });
    return found.isPresent();
  }

  /** The source that a stub describes, if there is one and it parses. */
  public static Optional<ModuleScope> sourceOf(ModuleScope stub, Program sources) {
    return sources
        .finder()
        .findOutsideTypeshed(stub.file().name())
        .filter(file -> file.form() == ModuleFile.Form.SOURCE)
        .map(sources.names()::load)
        .filter(source -> source.failure().isEmpty());
  }
}
