package dev.stubtrace.inferrer.client;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.flow.PublishedTypes;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.InferredFunction;
import dev.stubtrace.inferrer.inferred.InferredSignature;
import dev.stubtrace.inferrer.inferred.InferredVariable;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Map;
import java.util.Optional;

/** The inferred types as the stubs will show them to a client. */
public record StubView(
    Map<Routine, InferredFunction> functions, Map<QualifiedName, InferredVariable> variables)
    implements PublishedTypes {

  /** A generic or overloaded result depends on the call, which the interpreter follows itself. */
  @Override
  public Optional<Type> of(Slot slot) {
    Optional<Inferred> inferred =
        slot instanceof Slot.OfVariable variable
            ? Optional.ofNullable(variables.get(variable.name())).map(InferredVariable::inferred)
            : slot instanceof Slot.OfResult result ? resultOf(result.routine()) : Optional.empty();
    return inferred
        .filter(one -> !one.isWritten())
        .map(Inferred::type)
        .filter(StubView::isSameForEveryCall)
        .map(type -> type.transform(part -> saysNothing(part) ? Types.UNKNOWN : part));
  }

  Optional<Type> parameter(Probe parameter) {
    return Optional.ofNullable(functions.get(parameter.routine()))
        .filter(finding -> parameter.isRoot() && !parameter.isStarred())
        .map(finding -> finding.single().parameter(parameter.position()).type());
  }

  /** Whether a call gives the annotated result itself, and no coroutine or context manager. */
  static boolean isPlainCall(Routine routine) {
    return !routine.isAsync() && !routine.header().makesContextManager();
  }

  private Optional<Inferred> resultOf(Routine routine) {
    return Optional.ofNullable(functions.get(routine))
        .filter(finding -> finding.signatures().size() == 1)
        .map(
            finding ->
                finding.decorated().filter(one -> isPlainCall(routine)).orElse(finding.single()))
        .map(InferredSignature::result);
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
