package dev.stubtrace.checker.runtime;

import dev.stubtrace.checker.Layer;
import dev.stubtrace.checker.StubUnderCheck;
import dev.stubtrace.checker.source.PossibleNames;
import dev.stubtrace.checker.source.SourceLayer;
import dev.stubtrace.checker.trace.RecordedValues;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.tracer.model.Trace;
import java.util.Optional;

/**
 * Finds where a stub describes the statements of its source, and not what they made. Nothing is
 * imported: the trace has the record. A finding also needs the source to still have its cause, such
 * as the decorator, since the record may be older than the source.
 */
public final class RuntimeLayer implements Layer {
  private final Program sources;
  private final Trace trace;

  /** Takes a program that sees sources in place of the stubs under check. */
  public RuntimeLayer(Program sources, Trace trace) {
    this.sources = sources;
    this.trace = trace;
  }

  @Override
  public String name() {
    return "runtime";
  }

  @Override
  public boolean check(StubUnderCheck stub) {
    Optional<ModuleScope> source =
        trace.interfaceOf(stub.module().file().name()).isComplete()
            ? SourceLayer.sourceOf(stub.module(), sources)
            : Optional.empty();
    source.ifPresent(
        module ->
            compare(
                new Comparison(
                    stub, sources, trace, new RecordedValues(stub.program(), module.isPython2())),
                module,
                new PossibleNames(sources, module, Trace.EMPTY)));
    return source.isPresent();
  }

  private static void compare(Comparison context, ModuleScope source, PossibleNames possible) {
    new MissingNames(context, possible).inModule(source);
    compare(context, context.stub().module(), source, possible);
  }

  private static void compare(
      Comparison context, Scope declared, Scope actual, PossibleNames possible) {
    for (Symbol symbol : declared.symbols()) {
      Symbol counterpart = actual.symbol(symbol.name().simpleName()).orElse(null);
      if (counterpart == null) {
        continue;
      }
      new ReplacedDefinitions(context).check(symbol, counterpart);
      new DispatchResults(context).check(symbol, counterpart);
      if (symbol.declaration() instanceof Declaration.OfClass mine
          && counterpart.declaration() instanceof Declaration.OfClass theirs) {
        new GeneratedConstructors(context).check(mine.body(), theirs.body());
        new DescriptorValues(context).check(mine.body(), theirs.body());
        new MissingNames(context, possible).inClass(mine.body(), theirs.body());
        compare(context, mine.body(), theirs.body(), possible);
      }
    }
  }
}
