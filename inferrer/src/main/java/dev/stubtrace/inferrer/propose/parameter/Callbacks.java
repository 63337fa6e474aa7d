package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;

/** Gives a callback the signature that it is called with. */
final class Callbacks implements Rule {

  @Override
  public List<Proposal> propose(Bounds bounds) {
    boolean isCalled = !bounds.calls().isEmpty();
    List<Type> callables =
        bounds.kinds(one -> isFunction(one) || (isCalled && mayBeCalled(one, bounds)));
    if (callables.isEmpty()) {
      return List.of();
    }
    String why =
        isCalled
            ? "the body calls it with these arguments"
            : "the source does not show how it is called";
    return List.of(
        bounds
            .replacing(callables, calledAs(callables, bounds), "callback", why)
            .preferredIf(!areRelatedClasses(callables, bounds)),
        bounds.replacing(callables, Types.ANY_FUNCTION, "callback", "it is a function").asOption());
  }

  /** One type for functions that are called as the uses say. */
  static Type calledAs(List<Type> callables, Bounds bounds) {
    List<Constraint.Invocation> calls = bounds.calls();
    if (calls.isEmpty()) {
      return bounds.algebra().join(callables.stream().map(one -> asUncalled(one, bounds)).toList());
    }
    Signature called =
        CallShapes.signatureOf(calls, CallbackResults.of(callables, calls, bounds), bounds);
    return callableOrProtocol(withSeenArguments(called, callables), bounds);
  }

  private static boolean mayBeCalled(Type type, Bounds bounds) {
    return !type.isDynamic()
        && (type instanceof Type.Opaque || !bounds.program().signaturesOf(type).isEmpty());
  }

  /** Classes of one family stay classes: the code is likely to want more of them than a call. */
  private static boolean areRelatedClasses(List<Type> callables, Bounds bounds) {
    if (callables.stream()
        .anyMatch(one -> one instanceof Type.Callable || one instanceof Type.Opaque)) {
      return false;
    } else if (!callables.stream().allMatch(Type.ClassObject.class::isInstance)) {
      return bounds.algebra().bases().collapse(Types.union(callables))
              instanceof Type.Instance shared
          && !bounds.classes().isFromStub(shared);
    }
    Type instances = bounds.parts().at(Types.union(callables), Content.RESULT);
    boolean areConverters =
        bounds.restrictingUses().stream().allMatch(use -> use.constraint().callsValue())
            && !bounds.isDispatchedOn()
            && instances.alternatives().stream()
                .allMatch(
                    one -> bounds.classes().isFromStub(one) && !bounds.classes().isException(one));
    return !areConverters && !(bounds.algebra().bases().collapse(instances) instanceof Type.Union);
  }

  private static boolean isFunction(Type type) {
    return type instanceof Type.Callable || ClassHierarchy.isPartial(type);
  }

  /** What the functions of one run took and gave is no contract, unless their results are used. */
  private static Type asUncalled(Type type, Bounds bounds) {

    boolean isResultUsed =
        bounds.part(Content.RESULT).isConstrained() || bounds.binds(Content.RESULT);
    Type seen = bounds.parts().at(type, Content.RESULT);
    return new Type.Callable(
        Signature.gradual(isResultUsed && !(seen instanceof Type.Never) ? seen : Types.ANY));
  }

  /** Where the source cannot type an argument, the functions that were passed show what it was. */
  private static Signature withSeenArguments(Signature called, List<Type> callables) {
    List<Parameter> parameters = new ArrayList<>(called.parameters());
    List<Signature> passed = callables.stream().flatMap(one -> one.signatures().stream()).toList();
    for (Signature seen : passed) {
      boolean isAlike = !seen.isGradual() && seen.parameters().size() == parameters.size();
      if (isAlike && CallShapes.fitsCallable(called)) {
        fillOpenTypes(parameters, seen);
      }
    }
    return called.withParameters(parameters);
  }

  private static void fillOpenTypes(List<Parameter> parameters, Signature seen) {
    for (int i = 0; i < parameters.size(); i++) {
      Parameter parameter = parameters.get(i);
      if (PartialTypes.isOpen(parameter.type()) && !parameter.isVariadic()) {
        parameters.set(i, parameter.withType(seen.parameters().get(i).type()));
      }
    }
  }

  private static Type callableOrProtocol(Signature signature, Bounds bounds) {
    Type callable = new Type.Callable(signature);
    if (CallShapes.fitsCallable(signature)) {
      return callable;
    } else if (signature.parameters().stream()
        .anyMatch(one -> one.isPositional() && !one.isRequired())) {
      // Each function is called in one of several ways, and none need take them all.
      return new Type.Callable(Signature.gradual(signature.result()));
    }
    var call =
        new Type.Protocol.Member(Constraint.Invocation.CALL, Type.Protocol.Kind.METHOD, callable);
    return new Type.Protocol(bounds.nameHint(), List.of(call));
  }
}
