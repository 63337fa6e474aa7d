package dev.stubtrace.checker;

import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.source.Position;
import dev.stubtrace.python.syntax.Span;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** One stub under check, and what has been found in it. Used by one thread at a time. */
public final class StubUnderCheck {
  private final Program program;
  private final ModuleScope module;
  private final EnclosingDefinitions definitions;
  private final Ignores ignores;
  private final Set<Diagnostic> found = new TreeSet<>(Diagnostic.BY_PLACE);

  StubUnderCheck(Program program, ModuleScope module) {
    this.program = program;
    this.module = module;
    this.definitions = new EnclosingDefinitions(module);
    this.ignores = new Ignores(module, definitions);
  }

  /** The program in which the stubs under check stand in for their modules. */
  public Program program() {
    return program;
  }

  public ModuleScope module() {
    return module;
  }

  public void error(Span place, Code code, String message) {
    report(place, Diagnostic.Severity.ERROR, code, message);
  }

  public void warning(Span place, Code code, String message) {
    report(place, Diagnostic.Severity.WARNING, code, message);
  }

  /** Adds a finding, unless a comment silences it. */
  public void report(Span place, Diagnostic.Severity severity, Code code, String message) {
    if (!ignores.silence(place, code)) {
      Position position = module.parsed().source().position(place.start());
      String qualname =
          definitions.around(place).map(symbol -> symbol.name().qualname()).orElse("");
      found.add(
          new Diagnostic(
              module.file().path(),
              position,
              severity,
              code,
              message,
              module.file().name(),
              qualname));
    }
  }

  List<Diagnostic> diagnostics() {
    return List.copyOf(found);
  }
}
