package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Makes the general result of a function into that of one call.
 *
 * @param passed the arguments by the position of their parameter
 */
record Substitution(Frame frame, Routine routine, Map<Integer, Type> passed) {
  Type into(Type result, Type receiver) {
    if (!result.hasSymbolic()) {
      return withWrittenVariables(receiver, result);
    }
    ClassArguments ofReceiver =
        new ClassArguments(frame, routine.firstArgument() > 0 ? receiver : Types.UNKNOWN);
    Type replaced =
        Probe.replaceAll(
            result,
            one -> isOwn(Probe.of(one)) ? argumentFor(one) : ofReceiver.valueOf(one).orElse(one));
    return withWrittenVariables(receiver, replaced);
  }

  private boolean isOwn(Probe probe) {
    return probe.belongsTo(routine) && probe.isInParameter();
  }

  /** What was passed in the place of one of the callee's own probes. */
  private Type argumentFor(Type.Symbolic variable) {
    Probe probe = Probe.of(variable);

    Type argument = passed.get(probe.position());
    Type part = argument == null ? Types.NEVER : frame.parts.at(argument, probe.path());
    Type bound = Probe.erase(variable);
    Type whole = frame.parts.at(frame.reading.typeOf(probe.root()), probe.path());
    Type fitting =
        new Narrowing(frame).keep(part, one -> passes(one, bound, whole) ? one : Types.NEVER);
    if (!PartialTypes.isBlank(fitting) || PartialTypes.admitsNone(fitting)) {
      return Types.widenLiterals(fitting);
    }
    // That other callers pass None is no reason to expect it of an argument that is not known.
    return argument == null || PartialTypes.isBlank(bound)
        ? bound
        : PartialTypes.withoutNone(bound);
  }

  /** A probe that tests have narrowed stands only for the arguments that pass them. */
  private boolean passes(Type argument, Type narrowed, Type whole) {
    ClassHierarchy classes = frame.classes;
    return classes.overlaps(narrowed, argument)
        || argument instanceof Type.Opaque
        || !(argument instanceof Type.None || classes.overlaps(whole, argument));
  }

  /** Solves the type variables that the author wrote, by the receiver and then by the arguments. */
  private Type withWrittenVariables(Type receiver, Type result) {
    List<Type.Variable> written = result.variables();
    if (written.isEmpty() || routine.enclosing().isPresent()) {
      return result;
    }
    Map<Type.Variable, Type> values = new HashMap<>();
    routine
        .owner()
        .ifPresent(own -> values.putAll(ClassArguments.writtenFor(own, receiver, frame.classes)));
    List<Type.Variable> open =
        written.stream().filter(variable -> !values.containsKey(variable)).toList();
    for (Map.Entry<Integer, Type> argument : passed.entrySet()) {
      Optional<Type> declared = routine.header().writtenParameters().get(argument.getKey());
      declared
          .flatMap(type -> frame.program.solve(argument.getValue(), type, open))
          .ifPresent(solution -> fillGaps(values, solution));
    }
    open.forEach(variable -> values.putIfAbsent(variable, Types.UNKNOWN));
    return result.substitute(values);
  }

  private static void fillGaps(Map<Type.Variable, Type> values, Map<Type.Variable, Type> solution) {
    solution.forEach(
        (variable, value) ->
            values.merge(variable, value, (old, more) -> old.isDynamic() ? more : old));
  }
}
