package dev.stubtrace.inferrer.client;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Operations;
import dev.stubtrace.inferrer.flow.PublishedTypes;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.InferredFunction;
import dev.stubtrace.inferrer.inferred.InferredSignature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The inferred types as the stubs show them to a client.
 *
 * @param variables empty for a name that is no variable of the code under inference
 */
public record StubView(
    Operations operations,
    Function<Routine, Optional<InferredFunction>> functions,
    Function<Slot.OfVariable, Optional<Inferred>> variables)
    implements PublishedTypes {

  /** A generic result depends on the call, which the interpreter follows itself. */
  @Override
  public Optional<Type> of(Slot slot) {
    if (slot instanceof Slot.OfResult result) {
      return asTold(resultOf(result.routine()));
    }
    return slot instanceof Slot.OfVariable variable
        ? asTold(variables.apply(variable))
        : Optional.empty();
  }

  private static Optional<Type> asTold(Optional<Inferred> inferred) {
    return inferred
        .filter(one -> !one.isWritten())
        .map(Inferred::type)
        .filter(StubView::isSameForEveryCall)
        .map(type -> type.transform(part -> saysNothing(part) ? Types.UNKNOWN : part));
  }

  @Override
  public Optional<Type> ofCall(Routine routine, Map<Integer, Type> arguments) {
    List<InferredSignature> overloads =
        functions.apply(routine).map(InferredFunction::signatures).orElse(List.of());
    if (overloads.size() < 2) {
      return of(new Slot.OfResult(routine));
    }
    List<InferredSignature> matching =
        overloads.stream().filter(one -> takes(one, routine, arguments)).toList();
    // Among overloads that only an unknown argument would tell apart, a checker chooses none.
    boolean isAmbiguous =
        matching.size() > 1
            && arguments.values().stream().anyMatch(one -> Probe.erase(one).isDynamic());
    return asTold(
        matching.stream().filter(one -> !isAmbiguous).findFirst().map(InferredSignature::result));
  }

  private boolean takes(InferredSignature overload, Routine routine, Map<Integer, Type> arguments) {
    return routine.argumentPositions().stream()
        .filter(position -> !routine.isVariadic(position))
        .allMatch(
            position ->
                arguments.containsKey(position)
                    ? operations.passesAs(
                        Probe.erase(arguments.get(position)),
                        overload.parameter(position).type(),
                        true)
                    : !overload.withoutDefault().contains(position));
  }

  /** The interpreter itself makes a coroutine or a context manager of the annotated result. */
  private Optional<Inferred> resultOf(Routine routine) {
    boolean isPlainCall = !routine.isAsync() && !routine.header().makesContextManager();
    return functions
        .apply(routine)
        .filter(function -> function.signatures().size() == 1)
        .map(
            function ->
                function.decorated().filter(one -> isPlainCall).orElse(function.single()).result());
  }

  private static boolean isSameForEveryCall(Type type) {
    return !(type instanceof Type.Never || type instanceof Type.Guard)
        && type.alternatives().stream().noneMatch(Type.Bounded.class::isInstance)
        && !type.contains(Type.Self.class::isInstance);
  }

  private static boolean saysNothing(Type part) {
    return part instanceof Type.Any
        || (part instanceof Type.Variable variable
            && variable.kind() == Type.Variable.Kind.TYPE_VAR);
  }
}
