package dev.stubtrace.inferrer.signature;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;

/**
 * Recognizes a decorator that works as {@code @tag} and as {@code @tag(...)}, and either way gives
 * back the function that it decorates.
 */
final class OptionalDecorators {
  private OptionalDecorators() {}

  /** The two ways of using it, or none if it is no such decorator. */
  static List<OverloadCases.Case> casesOf(Probe first, Type declared, Evidence evidence) {
    Routine routine = first.routine();
    Type settings = PartialTypes.filter(declared, one -> !(one instanceof Type.Callable));
    List<Type> results =
        evidence.constraints().exitsOf(routine).stream()
            .flatMap(exit -> exit.type().alternatives().stream())
            .toList();
    List<Type> deferred =
        results.stream().filter(one -> !Probe.in(one).equals(Optional.of(first))).toList();
    if (settings.equals(declared)
        || settings instanceof Type.Never
        || !PartialTypes.informative(settings).stream().allMatch(ClassHierarchy::isPlainData)
        || deferred.isEmpty()
        || deferred.size() == results.size()
        || !deferred.stream().allMatch(OptionalDecorators::awaitsFunction)) {
      return List.of();
    }
    Type function =
        new Type.Variable("F", routine.dottedName(), Type.Variable.Kind.TYPE_VAR)
            .withBound(Types.ANY_FUNCTION);
    return List.of(
        new OverloadCases.Case(function, function),
        new OverloadCases.Case(
            settings, new Type.Callable(Signature.positional(List.of(function), function))));
  }

  private static boolean awaitsFunction(Type result) {
    return ClassHierarchy.isPartial(result)
        || (result instanceof Type.Callable closure && returnsItsArgument(closure.signature()));
  }

  private static boolean returnsItsArgument(Signature closure) {
    List<Parameter> parameters = closure.parameters();
    return parameters.size() == 1
        && Probe.in(closure.result())
            .filter(probe -> Probe.in(parameters.get(0).type()).equals(Optional.of(probe)))
            .isPresent();
  }
}
