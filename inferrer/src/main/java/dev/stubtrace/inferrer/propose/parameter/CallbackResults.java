package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds what a callback has to return, from what the body does with that. */
final class CallbackResults {
  /** Where {@code bool} itself was passed as the callback, any value with a truth will do. */
  private static final Type TRUTH = new Type.ClassObject(Types.BOOL);

  private CallbackResults() {}

  static Type of(List<Type> callables, List<Constraint.Invocation> calls, Bounds bounds) {
    Type seen = bounds.parts().at(Types.union(callables), Content.RESULT);
    Type result = seen instanceof Type.Never ? Types.UNKNOWN : seen;
    Bounds outcome = bounds.part(Content.RESULT);
    boolean isDiscarded = calls.stream().allMatch(Constraint.Invocation::isDiscarded);
    if (!outcome.callsOf("__await__").isEmpty()) {
      return isOnlySometimesAwaited(result, bounds, outcome)
          ? Types.ANY
          : Types.typing("Awaitable", isDiscarded ? Types.OBJECT : awaited(result, bounds));
    } else if (isDiscarded) {
      return Types.OBJECT;
    } else if (!outcome.uses().isEmpty()
        && outcome.uses().stream().allMatch(use -> use.constraint() instanceof Constraint.Truth)) {
      return result.equals(Types.BOOL) && !callables.contains(TRUTH) ? Types.BOOL : Types.OBJECT;
    }
    boolean isFree =
        !outcome.isConstrained() && !outcome.isDispatchedOn() && !bounds.binds(Content.RESULT);
    return isFree && isSample(result, calls, bounds) ? Types.ANY : result;
  }

  /** Whether plain functions will do too: some call is not awaited, or both kinds came. */
  private static boolean isOnlySometimesAwaited(Type result, Bounds callback, Bounds outcome) {
    Predicate<Type> isAwaitable = one -> callback.algebra().cache().hasMember(one, "__await__");
    List<Type> known = result.alternatives().stream().filter(one -> !one.isDynamic()).toList();
    return linesWith(Constraint.Invocation.CALL, callback) > linesWith("__await__", outcome)
        || (known.stream().anyMatch(isAwaitable) && !known.stream().allMatch(isAwaitable));
  }

  private static long linesWith(String method, Bounds bounds) {
    return bounds.uses().stream()
        .filter(use -> use.constraint().isOfMember(method))
        .map(use -> Map.entry(use.probe().routine(), use.line()))
        .distinct()
        .count();
  }

  /**
   * Whether the result is only what the run's functions happened to give: it is mixed, or a lone
   * None, or the callback is called with arguments of any type.
   */
  private static boolean isSample(Type result, List<Constraint.Invocation> calls, Bounds bounds) {
    return PartialTypes.isMixed(result)
        || (PartialTypes.admitsNone(result) && PartialTypes.isBlank(result))
        || calls.stream()
            .flatMap(call -> call.arguments().stream())
            .anyMatch(
                argument ->
                    argument.kind() == Argument.Kind.STAR
                        || !bounds.resolve(argument.type()).variables().isEmpty());
  }

  private static Type awaited(Type result, Bounds callback) {
    Probe awaited = callback.probe().child(Content.RESULT).child(Content.RESULT);
    Optional<Type.Instance> awaitable =
        result.isDynamic()
            ? Optional.empty()
            : callback.program().viewAs(result, QualifiedName.typing("Awaitable"));
    Type value = awaitable.map(one -> one.argument(0)).orElse(result);
    return callback.resolve(awaited.standingFor(value));
  }
}
