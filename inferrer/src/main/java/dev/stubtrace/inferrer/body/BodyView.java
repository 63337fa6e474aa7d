package dev.stubtrace.inferrer.body;

import dev.stubtrace.inferrer.client.StubView;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.flow.PublishedTypes;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.InferredFunction;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Optional;

/** The types as a checker will see them from inside the functions. */
record BodyView(StubView stubs) implements PublishedTypes {
  @Override
  public Optional<Type> of(Slot slot) {
    return slot instanceof Slot.OfParameter parameter
        ? Optional.of(inBody(parameter))
        : stubs.of(slot);
  }

  @Override
  public boolean readsAsChecker() {
    return true;
  }

  /** Empty where nothing is to be written: the type is unknown, or its author has written it. */
  Optional<Type> annotationOf(Slot slot) {
    return inferredFor(slot)
        .filter(one -> !one.isWritten())
        .map(Inferred::type)
        .filter(type -> !type.alternatives().contains(Types.UNKNOWN));
  }

  private Optional<Inferred> inferredFor(Slot slot) {
    if (!(slot instanceof Slot.OfRoutine own)) {
      return stubs.variables().apply(new Slot.OfVariable(slot.definition()));
    }
    return stubs
        .functions()
        .apply(own.routine())
        .filter(unused -> own.routine().node() instanceof Stmt.FunctionDef)
        .map(InferredFunction::single)
        .map(
            one ->
                slot instanceof Slot.OfParameter at ? one.parameter(at.position()) : one.result());
  }

  Type inBody(Slot.OfParameter slot) {
    Type item =
        annotationOf(slot)
            .filter(type -> !isForAllArguments(type))
            .orElse(Types.UNKNOWN)
            .transform(part -> part instanceof Type.Any ? Types.UNKNOWN : part);
    return slot.holding(item);
  }

  /** A TypedDict of keywords or a ParamSpec says nothing of the type of one item. */
  private static boolean isForAllArguments(Type type) {
    return type instanceof Type.Unpacked
        || (type instanceof Type.Variable variable
            && variable.kind() != Type.Variable.Kind.TYPE_VAR);
  }
}
