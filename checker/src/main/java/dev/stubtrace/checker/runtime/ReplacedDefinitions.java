package dev.stubtrace.checker.runtime;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.trace.RecordedValues;
import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.tracer.model.Origin;
import dev.stubtrace.tracer.model.Shape;
import java.util.List;

/** Finds a function or a class of a stub that a decorator replaced by some other object. */
record ReplacedDefinitions(Comparison context) {
  void check(Symbol declared, Symbol actual) {
    List<Shape> held = context.held(declared);
    if (held.isEmpty() || declared.scope() instanceof ClassScope || !isDecorated(actual)) {
      return;
    }
    if (declared.declaration() instanceof Declaration.OfClass
        && held.stream().allMatch(value -> value.instanceClass().isPresent())) {
      report(declared, held.get(0), "a class");
    } else if (declared.declaration() instanceof Declaration.OfFunction function
        && function.node().decorators().stream()
            .allMatch(one -> !Decorator.of(context.program().site(declared.scope()), one).isEmpty())
        && !context.run().isWrapper("", declared.name().qualname())
        && held.stream().allMatch(this::isNoFunction)) {
      report(declared, held.get(0), "a function");
    }
  }

  private static boolean isDecorated(Symbol actual) {
    return (actual.declaration() instanceof Declaration.OfFunction function
            && !function.node().decorators().isEmpty())
        || (actual.declaration() instanceof Declaration.OfClass type
            && !type.node().decorators().isEmpty());
  }

  /** An object of the project that can be called may well behave as the function does. */
  private boolean isNoFunction(Shape value) {
    return value instanceof Shape.None
        || value
            .instanceClass()
            .filter(
                type ->
                    type.origin() != Origin.TRACED
                        || context
                            .sources()
                            .classInfo(new QualifiedName(type.module(), type.qualname()))
                            .filter(info -> info.lookUp("__call__").isEmpty())
                            .isPresent())
            .isPresent();
  }

  private void report(Symbol declared, Shape value, String kind) {
    context
        .stub()
        .error(
            declared.declaration().nameSpan(),
            Code.RUNTIME_KIND,
            "%s is not %s at run time, since its decorator made it a %s; declare it as a variable"
                .formatted(declared.name().qualname(), kind, RecordedValues.describe(value)));
  }
}
