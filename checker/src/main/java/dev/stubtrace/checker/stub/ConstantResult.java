package dev.stubtrace.checker.stub;

import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.LiteralValues;
import dev.stubtrace.python.syntax.FunctionBodies;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;

/** Finds the result that pyright infers for an installed method that only returns a constant. */
final class ConstantResult {
  private ConstantResult() {}

  static Optional<Type> of(Symbol method) {
    if (method.scope().module().isStub()
        || !(method.declaration() instanceof Declaration.OfFunction function)
        || function.node().returns() != null
        || function.node().isAsync()
        || !function.node().decorators().isEmpty()) {
      return Optional.empty();
    }
    List<Stmt> work = function.node().body().stream().filter(FunctionBodies::doesWork).toList();
    if (work.isEmpty()) {
      return Optional.of(Types.NONE);
    }
    return work.get(0) instanceof Stmt.Return only
        ? Optional.ofNullable(only.value()).map(LiteralValues::of).orElse(Optional.of(Types.NONE))
        : Optional.empty();
  }
}
