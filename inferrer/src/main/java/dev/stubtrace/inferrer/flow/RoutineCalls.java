package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Body;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Flow;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.tracer.model.Outcome;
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
    return method(receiver, name).isPresent();
  }

  /** The method of a value, if it is under inference. */
  Optional<Routine> method(Type receiver, String name) {
    ClassInfo info = frame.classes.infoOf(receiver).orElse(null);
    return info == null || !frame.codebase.holds(info.name())
        ? Optional.empty()
        : info.lookUp(name).flatMap(frame.codebase::routineOf);
  }

  /** {@code receiver} is null unless the function is bound. */
  Type call(Routine routine, @Nullable Type receiver, List<Argument> arguments) {
    ArgumentPlaces places = pass(routine, receiver != null, arguments);
    Map<Integer, Type> passed = places.types();
    Optional<Type> published = frame.reading.publishedResult(routine, passed);
    if (published.isPresent()) {
      return CallResults.ofCall(routine, published.get(), frame.algebra);
    }
    Type self = receiver != null ? receiver : passed.getOrDefault(0, Types.UNKNOWN);
    Type instance = self instanceof Type.ClassObject object ? object.instance() : self;
    Type result =
        specialized(routine, passed)
            .orElseGet(() -> new SignatureChoice(frame, routine).resultFor(places));
    if (instance instanceof Type.Self
        && routine.isPlaceholder()
        && routine.header().writtenResult().isEmpty()) {
      result = Probe.of(new Slot.OfResult(routine)).standingFor(Probe.erase(result));
    } else {
      result = new Substitution(frame, routine, passed).into(result, instance);
    }
    return ofCall(routine, routine.firstArgument() == 0 ? result : result.substituteSelf(instance));
  }

  Type asValue(Routine routine, boolean isBound) {
    if (routine.header().isAccessor()) {
      return Types.builtin("property");
    }
    return function(
        routine, isBound, ofCall(routine, frame.reading.typeOf(new Slot.OfResult(routine))));
  }

  /** A nested function as one evaluation made it, and not as all its uses have it. */
  Type asClosure(Routine routine, Body body) {
    // The end of a wrapper's body is mostly that of a retry loop, which never runs out.
    List<Type> returned =
        body.exits().stream()
            .filter(
                exit ->
                    exit.statement() != Outcome.Returned.FELL_OFF_END || body.exits().size() == 1)
            .map(Body.Exit::type)
            .toList();
    Type result =
        routine.isGenerator()
            ? Types.typing(routine.isAsync() ? "AsyncIterator" : "Iterator", body.yielded())
            : confirmed(routine, frame.algebra.join(returned));
    return function(routine, false, CallResults.ofCall(routine, result, frame.algebra));
  }

  /** Beside a result that it passes on, a wrapper gives only what its own inferred result has. */
  private Type confirmed(Routine wrapper, Type result) {
    Type known = Probe.erase(frame.reading.typeOf(new Slot.OfResult(wrapper)));
    boolean passesOn = result.alternatives().stream().anyMatch(Probe::isProbe);
    return passesOn
        ? PartialTypes.filter(
            result,
            one -> Probe.isProbe(one) || frame.classes.overlaps(known, ClassHierarchy.bare(one)))
        : result;
  }

  /** Calls a function value that this evaluation made, with what it captured. */
  Optional<Type> callClosure(Type function, List<Argument> arguments) {
    return function.signatures().get(0).parameters().stream()
        .limit(1)
        .flatMap(first -> Probe.in(first.type()).stream())
        .filter(Probe::isInParameter)
        .map(Probe::routine)
        .filter(
            routine -> frame.reading.isDecorating() && frame.reading.makers().containsKey(routine))
        .findFirst()
        .map(routine -> call(routine, null, arguments));
  }

  private Type function(Routine routine, boolean isBound, Type result) {
    return new Type.Callable(
        routine.signature(
            isBound ? routine.firstArgument() : 0,
            position -> parameterOfValue(routine, position),
            result));
  }

  /** Notes where the arguments go. */
  ArgumentPlaces pass(Routine routine, boolean isBound, List<Argument> arguments) {
    ArgumentPlaces passed = new ArgumentPlaces(frame, routine, isBound, arguments);
    passed
        .types()
        .forEach(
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
    boolean isCallback =
        Probe.in(function.signatures().get(0).result()).filter(Probe::isOutcome).isPresent();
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
        frame.note(argument, isCallback ? new Constraint.CalledBack() : new Constraint.Escapes());
      }
    }
  }

  private void give(Probe parameter, Type argument) {
    frame.flow(parameter.root(), argument, Flow.Kind.ARGUMENT);
    hand(argument, parameter);
  }

  /** The parts of a container that the body built go to the same parts of the parameter. */
  private void hand(Type argument, Probe parameter) {
    frame.note(argument, new Constraint.Handed(parameter));
    Type holders =
        PartialTypes.filter(
            argument, one -> ClassHierarchy.nominal(one).isPresent() && one.hasSymbolic());
    for (Map.Entry<Step, List<Type>> held : frame.parts.partsOf(holders).entrySet()) {
      Step step = held.getKey();
      held.getValue().forEach(part -> hand(part, parameter.child(step)));
      if (ClassHierarchy.isBuiltin(holders, "tuple") && !step.equals(Content.ITEM)) {
        held.getValue().forEach(part -> hand(part, parameter.child(Content.ITEM)));
      }
    }
  }

  /** What a call of a function's name gives, if the function itself gives this. */
  private Type ofCall(Routine routine, Type result) {
    Type own = CallResults.ofCall(routine, result, frame.algebra);
    Type effect =
        routine.header().wrappers().isEmpty()
            ? Types.UNKNOWN
            : frame.reading.typeOf(new Slot.OfDecoratedResult(routine));
    return effect.isDynamic() ? own : CallResults.decorated(routine, effect, own);
  }

  /** Follows the exact arguments of a specialization into a helper. */
  private Optional<Type> specialized(Routine routine, Map<Integer, Type> passed) {
    Evaluation reading = frame.reading;
    boolean hasOwnResult =
        !routine.isGenerator()
            && !routine.isPlaceholder()
            && routine.header().writtenResult().isEmpty();
    Frame maker = reading.isDecorating() ? reading.makers().get(routine) : null;
    if (!reading.isSpecialized()
        || !hasOwnResult
        || (routine.enclosing().isPresent() && maker == null)) {
      return Optional.empty();
    }
    Map<Integer, Type> exact = new HashMap<>(passed);
    exact.keySet().removeIf(position -> position < routine.firstArgument());
    if (!reading.isDecorating()) {
      exact.values().removeIf(type -> type.hasSymbolic() || type.isDynamic());
    }
    Optional<Evaluation> deeper = reading.deeper(exact.values());
    return deeper
        .map(inner -> Frame.run(inner, routine, maker, exact))
        .filter(body -> reading.isDecorating() || isConclusive(body))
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
