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
  private static final int MAX_SPECIALIZATION_DEPTH = 3;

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
      result =
          withWrittenVariables(routine, passed, instance, withArguments(routine, passed, result));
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
            position -> frame.reading.parameter(routine, position),
            result));
  }

  /** Notes where the arguments go, and gives them by the position of their parameter. */
  Map<Integer, Type> pass(Routine routine, boolean isBound, List<Argument> arguments) {
    Map<Integer, Type> passed = new ArgumentPlaces(frame, routine).place(isBound, arguments);
    passed.forEach(
        (position, type) -> {
          Optional<Type> written = routine.header().writtenParameters().get(position);
          if (written.isPresent()) {
            frame.libraryCalls.expect(type, written.get());
          } else if (position >= routine.firstArgument()) {
            frame.flow(new Slot.OfParameter(routine, position), type, Flow.Kind.ARGUMENT);
            hand(type, Probe.of(routine, position));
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

  /** Follows the exact arguments of a specialization into a helper. */
  private Optional<Type> specialized(Routine routine, Map<Integer, Type> passed) {
    Map<Integer, Type> exact = new HashMap<>(passed);
    exact
        .entrySet()
        .removeIf(
            entry ->
                entry.getKey() < routine.firstArgument()
                    || entry.getValue().contains(part -> Probe.isProbe(part) || part.isDynamic()));
    int depth = frame.reading.specializationDepth();
    if (depth == 0
        || depth >= MAX_SPECIALIZATION_DEPTH
        || exact.isEmpty()
        || routine.isGenerator()
        || routine.enclosing().isPresent()
        || Bodies.isPlaceholder(routine)
        || routine.header().writtenResult().isPresent()) {
      return Optional.empty();
    }
    Body body = Frame.run(frame.reading.deeper(), routine, null, exact);
    Type result = Types.union(body.exits().stream().map(Body.Exit::type).toList());
    return Optional.of(result)
        .filter(type -> !Gaps.isOpen(type) && !(body.canReturn() && type instanceof Type.Never));
  }

  /** Puts what was passed in place of the callee's own probes. */
  private Type withArguments(Routine routine, Map<Integer, Type> passed, Type result) {
    return Probe.replaceAll(
        result,
        variable -> {
          Probe probe = Probe.in(variable).orElseThrow();
          if (probe.routine() != routine.id() || !probe.isInParameter()) {
            return variable;
          }
          Type argument = passed.get(probe.position());
          Type part =
              argument == null ? Types.NEVER : frame.algebra.parts().at(argument, probe.path());
          Type bound = Probe.erase(variable);
          Type fitting = Gaps.filter(part, one -> fits(Probe.erase(one), bound, routine, probe));
          return Gaps.isBlank(fitting) && !Gaps.admitsNone(fitting)
              ? bound
              : Types.widenLiterals(fitting);
        });
  }

  /** A probe that tests have narrowed stands only for the arguments that pass them. */
  private boolean fits(Type argument, Type bound, Routine routine, Probe probe) {
    Type whole =
        frame
            .algebra
            .parts()
            .at(
                frame.reading.typeOf(new Slot.OfParameter(routine, probe.position())),
                probe.path());
    Classes classes = frame.algebra.classes();
    return argument.alternatives().stream()
        .allMatch(
            one ->
                classes.overlaps(bound, one)
                    || !(one instanceof Type.None || classes.overlaps(whole, one)));
  }

  private Type withWrittenVariables(
      Routine routine, Map<Integer, Type> passed, Type receiver, Type result) {
    List<Type.Variable> written =
        result.variables().stream().filter(variable -> !Probe.isProbe(variable)).toList();
    if (written.isEmpty() || routine.enclosing().isPresent()) {
      return result;
    }
    Map<Type.Variable, Type> values = new HashMap<>();
    routine
        .owner()
        .ifPresent(
            owner ->
                frame
                    .algebra
                    .classes()
                    .asAncestor(receiver, owner.name())
                    .ifPresent(view -> values.putAll(owner.bindings(view))));
    List<Type.Variable> open =
        written.stream().filter(variable -> !values.containsKey(variable)).toList();
    passed.forEach(
        (position, argument) ->
            routine
                .header()
                .writtenParameters()
                .get(position)
                .flatMap(declared -> frame.program.solve(argument, declared, open))
                .ifPresent(
                    solution ->
                        solution.forEach(
                            (variable, value) ->
                                values.merge(
                                    variable,
                                    value,
                                    (known, more) -> known.isDynamic() ? more : known))));
    open.forEach(variable -> values.putIfAbsent(variable, Types.UNKNOWN));
    return result.substitute(values);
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
}
