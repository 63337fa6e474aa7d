package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.Gaps;
import dev.stubtrace.inferrer.algebra.Opaque;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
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
    List<Need.Invocation> calls = place.callsOf("__call__");
    List<Type> callables =
        type.alternatives().stream().filter(one -> isCallable(one, place)).toList();
    if (callables.isEmpty() || areRelatedClasses(callables, place)) {
      return Optional.empty();
    }
    Type rest = Gaps.filter(type, one -> !callables.contains(one));
    Type result = resultOf(callables, calls, place);
    if (calls.isEmpty()) {
      Type uncalled =
          Gaps.mapAlternatives(
              type,
              one ->
                  one instanceof Type.Callable seen && !seen.signature().parameters().isEmpty()
                      ? new Type.Callable(Signature.gradual(result))
                      : one);
      return Revision.of(uncalled, "callback", "the source does not show how it is called");
    }
    Signature signature =
        withSeenArguments(CallShapes.signatureOf(calls, result, place), callables);
    Type callback =
        CallShapes.fitsCallable(signature)
            ? new Type.Callable(signature)
            : new Type.Protocol(
                place.nameHint(),
                List.of(
                    new Type.Protocol.Member(
                        "__call__", Type.Protocol.Kind.METHOD, new Type.Callable(signature))));
    return Revision.of(
        Types.union(callback, rest), "callback", "the body calls it with these arguments");
  }

  private static boolean isCallable(Type type, Place place) {
    return type instanceof Type.Callable
        || (!place.callsOf("__call__").isEmpty()
            && !type.isDynamic()
            && (Opaque.is(type) || !place.program().signaturesOf(type).isEmpty()));
  }

  /** Classes of one family stay classes: the code is likely to want more of them than a call. */
  private static boolean areRelatedClasses(List<Type> callables, Place place) {
    if (callables.stream().anyMatch(one -> one instanceof Type.Callable || Opaque.is(one))) {
      return false;
    } else if (!callables.stream().allMatch(Type.ClassObject.class::isInstance)) {
      return callables.size() == 1;
    }
    Type instances = place.algebra().parts().at(Types.union(callables), Step.RESULT);
    return !(place.algebra().bases().collapse(instances) instanceof Type.Union);
  }

  private static Type resultOf(List<Type> callables, List<Need.Invocation> calls, Place place) {
    Type seen = place.algebra().parts().at(Types.union(callables), Step.RESULT);
    Type result = seen instanceof Type.Never ? Types.UNKNOWN : seen;
    Place use = new Place(place.evidence(), place.probe().child(Step.RESULT), Bindings.NONE);
    boolean isDiscarded = !calls.isEmpty() && calls.stream().allMatch(Need.Invocation::isDiscarded);
    if (!use.callsOf("__await__").isEmpty()) {
      Optional<Type.Instance> awaitable =
          result.isDynamic()
              ? Optional.empty()
              : place.program().viewAs(result, QualifiedName.typing("Awaitable"));
      Probe value = awaitable.isPresent() ? use.probe().child(Step.RESULT) : use.probe();
      Type awaited =
          place.resolve(value.standingFor(awaitable.map(view -> view.argument(0)).orElse(result)));
      return Types.typing("Awaitable", isDiscarded ? Types.OBJECT : awaited);
    } else if (isDiscarded) {
      return Types.OBJECT;
    }
    boolean isCondition =
        !use.uses().isEmpty()
            && use.uses().stream().allMatch(one -> one.need() instanceof Need.Truth);
    return isCondition && Gaps.isBlank(result) ? Types.BOOL : result;
  }

  /** Where the source cannot type an argument, the functions that were passed show what it was. */
  private static Signature withSeenArguments(Signature called, List<Type> callables) {
    List<Parameter> parameters = new ArrayList<>(called.parameters());
    for (Type callable : callables) {
      for (Signature seen : callable.signatures()) {
        if (!seen.isGradual()
            && CallShapes.fitsCallable(called)
            && seen.parameters().size() == parameters.size()) {
          for (int i = 0; i < parameters.size(); i++) {
            if (Gaps.isOpen(parameters.get(i).type()) && !parameters.get(i).isVariadic()) {
              parameters.set(i, parameters.get(i).withType(seen.parameters().get(i).type()));
            }
          }
        }
      }
    }
    return called.withParameters(parameters);
  }
}
