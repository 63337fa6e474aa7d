package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.algebra.Step.Content;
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
        .classes
        .infoOf(receiver)
        .filter(info -> frame.codebase.holds(info.name()))
        .flatMap(info -> info.lookUp(name))
        .flatMap(frame.codebase::routineOf)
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
      result = Probe.of(new Slot.OfResult(routine)).standingFor(Probe.erase(result));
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
            give(Probe.of(routine, position), type);
          }
        });
    return passed;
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
      if (parameter.isPresent()) {
        give(parameter.get(), argument);
      } else {
        frame.note(argument, new Need.Escapes());
      }
    }
  }

  private void give(Probe parameter, Type argument) {
    Routine routine = parameter.routine();
    frame.flow(new Slot.OfParameter(routine, parameter.position()), argument, Flow.Kind.ARGUMENT);
    hand(argument, parameter);
  }

  /** The parts of a container that the body built go to the same parts of the parameter. */
  private void hand(Type argument, Probe parameter) {
    frame.note(argument, new Need.Handed(parameter));
    Type holders =
        PartialTypes.filter(
            argument,
            one -> ClassHierarchy.nominal(one).isPresent() && one.contains(Probe::isProbe));
    for (Map.Entry<Step, List<Type>> held : frame.parts.partsOf(holders).entrySet()) {
      Step step = held.getKey();
      held.getValue().forEach(part -> hand(part, parameter.child(step)));
      if (ClassHierarchy.isBuiltin(holders, "tuple") && !step.equals(Content.ITEM)) {
        held.getValue().forEach(part -> hand(part, parameter.child(Content.ITEM)));
      }
    }
  }

  /** What a call gives, where that is not what the function is annotated to return. */
  private Type wrapped(Routine routine, Type result) {
    if (routine.header().makesContextManager()) {
      String manager = routine.isAsync() ? "AbstractAsyncContextManager" : "AbstractContextManager";
      return Types.instance(
          "contextlib", manager, frame.parts.at(result, Content.ITEM), Types.optional(Types.BOOL));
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
    exact.keySet().removeIf(position -> position < routine.firstArgument());
    exact.values().removeIf(type -> type.contains(Probe::isProbe) || type.isDynamic());
    Optional<Evaluation> deeper = exact.isEmpty() ? Optional.empty() : frame.reading.deeper();
    return deeper
        .map(reading -> Frame.run(reading, routine, null, exact))
        .filter(RoutineCalls::isConclusive)
        .map(Body::returned);
  }

  private static boolean isConclusive(Body body) {
    Type returned = body.returned();
    return !PartialTypes.isOpen(returned) && !(body.canReturn() && returned instanceof Type.Never);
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
