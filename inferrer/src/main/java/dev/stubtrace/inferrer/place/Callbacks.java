package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gives a callback the signature that it is called with. */
final class Callbacks implements PlaceRule {
  @Override
  public Optional<Revision> apply(Type type, Place place) {
    List<Need.Invocation> calls = place.callsOf(Need.Invocation.CALL);
    List<Type> callables =
        type.alternatives().stream()
            .filter(
                one ->
                    one instanceof Type.Callable || (!calls.isEmpty() && mayBeCalled(one, place)))
            .toList();
    if (callables.isEmpty() || areRelatedClasses(callables, place)) {
      return Optional.empty();
    }
    Type result = resultOf(callables, calls, place);
    if (calls.isEmpty()) {
      Type uncalled = PartialTypes.mapAlternatives(type, one -> withAnyArguments(one, result));
      return Revision.of(uncalled, "callback", "the source does not show how it is called");
    }
    Signature called = CallShapes.signatureOf(calls, result, place);
    Type callback = callableOrProtocol(withSeenArguments(called, callables), place);
    Type rest = PartialTypes.filter(type, one -> !callables.contains(one));
    return Revision.of(
        Types.union(callback, rest), "callback", "the body calls it with these arguments");
  }

  private static boolean mayBeCalled(Type type, Place place) {
    return !type.isDynamic()
        && (type instanceof Type.Opaque || !place.program().signaturesOf(type).isEmpty());
  }

  /** Classes of one family stay classes: the code is likely to want more of them than a call. */
  private static boolean areRelatedClasses(List<Type> callables, Place place) {
    if (callables.stream()
        .anyMatch(one -> one instanceof Type.Callable || one instanceof Type.Opaque)) {
      return false;
    } else if (!callables.stream().allMatch(Type.ClassObject.class::isInstance)) {
      return callables.size() == 1;
    }
    Type instances = place.parts().at(Types.union(callables), Content.RESULT);
    return !(place.algebra().bases().collapse(instances) instanceof Type.Union);
  }

  private static Type resultOf(List<Type> callables, List<Need.Invocation> calls, Place place) {
    Type seen = place.parts().at(Types.union(callables), Content.RESULT);
    Type result = seen instanceof Type.Never ? Types.UNKNOWN : seen;
    Place outcome = place.part(Content.RESULT);
    boolean isDiscarded = !calls.isEmpty() && calls.stream().allMatch(Need.Invocation::isDiscarded);
    if (!outcome.callsOf("__await__").isEmpty()) {
      return Types.typing("Awaitable", isDiscarded ? Types.OBJECT : awaited(result, place));
    } else if (isDiscarded) {
      return Types.OBJECT;
    }
    boolean isCondition =
        !outcome.uses().isEmpty()
            && outcome.uses().stream().allMatch(use -> use.need() instanceof Need.Truth);
    return isCondition && PartialTypes.isBlank(result) ? Types.BOOL : result;
  }

  private static Type awaited(Type result, Place callback) {
    Probe outcome = callback.probe().child(Content.RESULT);
    Optional<Type.Instance> awaitable =
        result.isDynamic()
            ? Optional.empty()
            : callback.program().viewAs(result, QualifiedName.typing("Awaitable"));
    return callback.resolve(
        awaitable.isPresent()
            ? outcome.child(Content.RESULT).standingFor(awaitable.get().argument(0))
            : outcome.standingFor(result));
  }

  private static Type withAnyArguments(Type type, Type result) {
    return type instanceof Type.Callable seen && !seen.signature().parameters().isEmpty()
        ? new Type.Callable(Signature.gradual(result))
        : type;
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

  private static Type callableOrProtocol(Signature signature, Place place) {
    Type callable = new Type.Callable(signature);
    if (CallShapes.fitsCallable(signature)) {
      return callable;
    }
    var call = new Type.Protocol.Member(Need.Invocation.CALL, Type.Protocol.Kind.METHOD, callable);
    return new Type.Protocol(place.nameHint(), List.of(call));
  }
}
