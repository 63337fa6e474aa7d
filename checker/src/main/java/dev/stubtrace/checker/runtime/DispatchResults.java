package dev.stubtrace.checker.runtime;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.source.FunctionGroup;
import dev.stubtrace.checker.trace.RecordedValues;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.FunctionInfo;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.tracer.model.Outcome;
import dev.stubtrace.tracer.model.Shape;
import java.util.stream.Stream;

/**
 * Holds the result of a {@code singledispatch} function against what its implementations returned.
 */
record DispatchResults(Comparison context) {
  void check(Symbol declared, Symbol actual) {
    if (!(declared.declaration() instanceof Declaration.OfFunction function
            && actual.declaration() instanceof Declaration.OfFunction source)
        || source.node().isAsync()
        || source.node().decorators().isEmpty()) {
      return;
    }
    Type result =
        Types.union(
            FunctionGroup.of(context.program(), declared).signatures().stream()
                .map(FunctionInfo::declaredResult)
                .toList());
    context.run().held(declared.name().qualname(), "registry").stream()
        .flatMap(registry -> registry.parts().stream())
        .flatMap(
            value ->
                value instanceof Shape.Function implementation
                    ? context.trace().callsOf(implementation.function()).stream()
                    : Stream.empty())
        .flatMap(
            call ->
                call.outcome() instanceof Outcome.Returned returned && call.yielded().isEmpty()
                    ? Stream.of(returned.value())
                    : Stream.empty())
        .filter(
            value ->
                !context.values().allows(result, value)
                    && !(value instanceof Shape.None && mayBeGenerator(result)))
        .findFirst()
        .ifPresent(
            value ->
                context
                    .stub()
                    .error(
                        function.nameSpan(),
                        Code.RUNTIME_RESULT,
                        "a function that is registered with %s() returned %s, but its result is %s"
                            .formatted(
                                declared.name().qualname(),
                                RecordedValues.describe(value),
                                result)));
  }

  /** A generator that yielded nothing is recorded as a call that returned None. */
  private boolean mayBeGenerator(Type result) {
    return !(result instanceof Type.Never)
        && context
            .values()
            .allows(result, new Shape.Resumable(Shape.Resumable.Kind.GENERATOR, null));
  }
}
