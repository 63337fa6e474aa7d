package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Classes;
import dev.stubtrace.inferrer.algebra.Gaps;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.code.Bodies;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.fact.Body;
import dev.stubtrace.inferrer.fact.Flow;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Calls the functions that are under inference. */
final class RoutineCalls {

  private final Frame frame;

  RoutineCalls(Frame frame) {
    this.frame = frame;
  }

  boolean definesMethod(Type receiver, String name) {
    return frame
        .algebra
        .classes()
        .infoOf(receiver)
        .filter(info -> frame.reading.codebase().holds(info.name()))
        .flatMap(info -> info.lookUp(name))
        .flatMap(frame.reading.codebase()::routineOf)
        .isPresent();
  }

  /** {@code receiver} is null unless the function is bound. */
  Type call(Routine routine, @Nullable Type receiver, List<Argument> arguments) {
    Map<Integer, Type> passed = pass(routine, receiver != null, arguments);
    Type self = receiver != null ? receiver : passed.getOrDefault(0, Types.UNKNOWN);
    Type instance = self instanceof Type.ClassObject object ? object.instance() : self;
    Type result =
        specialized(routine, passed)
            .orElseGet(() -> frame.reading.typeOf(new Slot.OfResult(routine)));
    if (instance instanceof Type.Self
        && Bodies.isPlaceholder(routine)
        && routine.header().writtenResult().isEmpty()) {
      result = Probe.of(routine, Probe.RESULT).standingFor(Probe.erase(result));
    } else {
      result = new Substitution(frame, routine, passed).into(result, instance);
    }
    return wrapped(
        routine, routine.firstArgument() == 0 ? result : result.substituteSelf(instance));
  }

  Type asValue(Routine routine, boolean isBound) {
    if (routine.header().isAccessor()) {
      return Types.builtin("property");
    }
    Type result = wrapped(routine, frame.reading.typeOf(new Slot.OfResult(routine)));
    return new Type.Callable(
        routine.signature(
            isBound ? routine.firstArgument() : 0,
            position -> parameterOfValue(routine, position),
            result));
  }

  /** Notes where the arguments go, and gives them by the position of their parameter. */
  Map<Integer, Type> pass(Routine routine, boolean isBound, List<Argument> arguments) {
    Map<Integer, Type> passed = new ArgumentPlaces(frame, routine).place(isBound, arguments);
    passed.forEach(
        (position, type) -> {
          Optional<Type> written = routine.header().writtenParameters().get(position);
          if (written.isPresent()) {
            frame.expectations.expect(type, written.get());
          } else if (position >= routine.firstArgument()) {
            give(routine, position, type);
          }
        });
    return passed;
  }

  private void hand(Type argument, Probe parameter) {
    frame.note(argument, new Need.Handed(parameter));
    Type holders =
        Gaps.filter(
            argument, one -> Classes.nominal(one).isPresent() && one.contains(Probe::isProbe));
    frame
        .algebra
        .parts()
        .partsOf(holders)
        .forEach(
            (step, parts) -> {
              parts.forEach(part -> hand(part, parameter.child(step)));
              if (Classes.isBuiltin(holders, "tuple") && !step.equals(Step.ITEM)) {
                parts.forEach(part -> hand(part, parameter.child(Step.ITEM)));
              }
            });
  }

  /** What a call gives, where that is not what the function is annotated to return. */
  private Type wrapped(Routine routine, Type result) {
    if (routine.header().makesContextManager()) {
      String manager = routine.isAsync() ? "AbstractAsyncContextManager" : "AbstractContextManager";
      return Types.instance(
          "contextlib",
          manager,
          frame.algebra.parts().at(result, Step.ITEM),
          Types.optional(Types.BOOL));
    }
    return routine.isAsync() && !routine.isGenerator()
        ? Types.typing("Coroutine", Types.ANY, Types.ANY, result)
        : result;
  }

  /** Follows the exact arguments of a specialization into a helper. */
  private Optional<Type> specialized(Routine routine, Map<Integer, Type> passed) {
    boolean hasOwnResult =
        !routine.isGenerator()
            && !Bodies.isPlaceholder(routine)
            && routine.header().writtenResult().isEmpty();
    if (!frame.isSpecialized() || !hasOwnResult || routine.enclosing().isPresent()) {
      return Optional.empty();
    }
    Map<Integer, Type> exact = new HashMap<>(passed);
    exact
        .entrySet()
        .removeIf(
            entry ->
                entry.getKey() < routine.firstArgument()
                    || entry.getValue().contains(Probe::isProbe)
                    || entry.getValue().isDynamic());
    return (exact.isEmpty() ? Optional.<Reading>empty() : frame.reading.deeper())
        .map(reading -> Frame.run(reading, routine, null, exact))
        .filter(
            body ->
                !Gaps.isOpen(body.returned())
                    && !(body.canReturn() && body.returned() instanceof Type.Never))
        .map(Body::returned);
  }

  /** Passes arguments to a function value, whose parameters are probes if it is a known one. */
  void passToValue(Type function, List<Argument> arguments) {
    var parameters = function.signatures().get(0).parameters();
    for (int i = 0; i < arguments.size(); i++) {
      Type argument = arguments.get(i).type();
      boolean isByPosition =
          i < parameters.size()
              && parameters.get(i).isPositional()
              && arguments.get(i).kind() == Argument.Kind.POSITIONAL;
      Optional<Probe> parameter =
          isByPosition
              ? Probe.in(parameters.get(i).type())
                  .filter(probe -> probe.isRoot() && probe.isInParameter())
              : Optional.empty();
      parameter.ifPresentOrElse(
          probe ->
              give(
                  frame.reading.codebase().routines().get(probe.routine()),
                  probe.position(),
                  argument),
          () -> frame.note(argument, new Need.Escapes()));
    }
  }

  private void give(Routine routine, int position, Type argument) {
    frame.flow(new Slot.OfParameter(routine, position), argument, Flow.Kind.ARGUMENT);
    hand(argument, Probe.of(routine, position));
  }

  /**
   * A function value needs only to say whose parameter it is. Its type would be costly to carry.
   */
  private Type parameterOfValue(Routine routine, int position) {
    return position < routine.firstArgument()
            || routine.header().writtenParameters().get(position).isPresent()
        ? frame.reading.parameter(routine, position)
        : Probe.of(routine, position).standingFor(Types.UNKNOWN);
  }
}
