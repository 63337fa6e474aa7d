package dev.stubtrace.stubgen.apply.readers;

import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Names;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.syntax.Expr;
import java.util.Optional;

/** Follows an expression back through imports, variables, calls and attributes. */
final class ValueOrigins {
  private static final int MOST_STEPS = 12;

  private final Names names;

  ValueOrigins(Names names) {
    this.names = names;
  }

  /**
   * For {@code app.get("/")}, where {@code app = FastAPI()}, that is the library {@code fastapi}.
   */
  ValueOrigin of(Scope scope, Expr expression) {
    return of(scope, expression, MOST_STEPS);
  }

  /** Whether a value is what something returned. A {@code partial} counts as what it wraps. */
  boolean isResult(Scope scope, Expr value) {
    return value instanceof Expr.Call call && !isPartial(scope, call);
  }

  private boolean isPartial(Scope scope, Expr.Call call) {
    return !call.args().isEmpty()
        && names
            .resolve(scope, call.func())
            .filter(callee -> callee.name().toString().equals("functools.partial"))
            .isPresent();
  }

  private ValueOrigin of(Scope scope, Expr expression, int steps) {
    if (steps == 0) {
      return new ValueOrigin.Unknown();
    } else if (expression instanceof Expr.Call call) {
      return of(scope, isPartial(scope, call) ? call.args().get(0) : call.func(), steps - 1);
    } else if (expression instanceof Expr.Subscript subscript) {
      return of(scope, subscript.value(), steps - 1);
    }
    Optional<Symbol> symbol = names.resolve(scope, expression);
    if (symbol.isPresent()) {
      return of(symbol.get(), steps - 1);
    }
    return expression instanceof Expr.Attribute attribute
        ? ofOwner(scope, attribute.value(), steps - 1)
        : new ValueOrigin.Unknown();
  }

  /**
   * A function has its attributes from its decorator, as {@code register} is from singledispatch.
   */
  private ValueOrigin ofOwner(Scope scope, Expr owner, int steps) {
    ValueOrigin origin = of(scope, owner, steps);
    if (origin instanceof ValueOrigin.Own own
        && own.symbol().declarations().get(0) instanceof Declaration.OfFunction function
        && !function.node().decorators().isEmpty()) {
      return of(own.symbol().scope(), function.node().decorators().get(0), steps);
    }
    return origin;
  }

  private ValueOrigin of(Symbol symbol, int steps) {
    if (symbol.declaration() instanceof Declaration.OfImport unresolved) {
      return foreign(unresolved.module());
    }
    return switch (symbol.scope().module().file().origin()) {
      case TYPESHED -> new ValueOrigin.Standard(symbol.name());
      case INSTALLED -> foreign(symbol.name().module());
      case PROJECT ->
          symbol.declaration() instanceof Declaration.OfVariable
              ? ofValue(symbol, steps)
              : new ValueOrigin.Own(symbol);
    };
  }

  private ValueOrigin ofValue(Symbol variable, int steps) {
    for (Declaration declaration : variable.declarations()) {
      if (declaration instanceof Declaration.OfVariable assignment
          && assignment.value() != null
          && !(assignment.value() instanceof Expr.Constant)) {
        return of(variable.scope(), assignment.value(), steps);
      }
    }
    return new ValueOrigin.Unknown();
  }

  private static ValueOrigin foreign(String module) {
    return module.isEmpty()
        ? new ValueOrigin.Unknown()
        : new ValueOrigin.Foreign(ModuleNames.parts(module).get(0));
  }
}
