package dev.stubtrace.inferrer.shorten;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.function.BiPredicate;

/**
 * Shortens the type of nested data. What one run put into a dict or a list says little of the next
 * run once the values are of several kinds, and a checker would reject whatever differs from it.
 */
record SampleData(Algebra algebra) {

  /** Looks at the outermost type alone, whose parts are already short. */
  Type shorten(Type type) {
    if (type instanceof Type.Callable function) {
      return isOfAnyFunction(function.signature())
          ? new Type.Callable(function.signature().withResult(Types.ANY))
          : type;
    }
    if (!(type instanceof Type.Instance)
        || !algebra.classes().isIterable(type)
        || type.contains(
            part -> part instanceof Type.Variable || part instanceof Type.BackReference)) {
      return type;
    }
    boolean isMapping = algebra.classes().isMapping(type);
    BiPredicate<Step, Type> isSample =
        (step, part) ->
            isMapping ? step.equals(Step.Content.VALUE) && isMixed(part) : isNested(part);
    return algebra.parts().map(type, (step, part) -> isSample.test(step, part) ? Types.ANY : part);
  }

  /** What takes any arguments, and gave one kind of data or another, stands for many functions. */
  private static boolean isOfAnyFunction(Signature signature) {
    return !signature.parameters().isEmpty()
        && signature.parameters().stream().allMatch(Parameter::isVariadic)
        && signature.result() instanceof Type.Union
        && signature.result().variables().isEmpty()
        && PartialTypes.informative(signature.result()).stream()
            .allMatch(one -> one.isDynamic() || ClassHierarchy.isPlainData(one));
  }

  private static boolean isMixed(Type values) {
    return values.equals(Types.OBJECT)
        || PartialTypes.informative(values).stream().map(Types::widenLiterals).distinct().count()
            > 1;
  }

  /** Whether the items are mixed, and those of one of them are mixed again. */
  private boolean isNested(Type items) {
    return isMixed(items)
        && items.alternatives().stream()
            .filter(one -> one instanceof Type.Instance && !algebra.classes().isMapping(one))
            .flatMap(one -> one.children().stream())
            .anyMatch(inner -> inner instanceof Type.Any || isMixed(inner));
  }
}
