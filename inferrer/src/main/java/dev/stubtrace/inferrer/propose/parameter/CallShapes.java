package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds one signature that takes the arguments of several calls. */
final class CallShapes {
  private CallShapes() {}

  static Signature signatureOf(List<Constraint.Invocation> calls, Type result, Bounds bounds) {
    List<Type> positional = new ArrayList<>();
    Map<String, List<Type>> keywords = new LinkedHashMap<>();
    int fewest = Integer.MAX_VALUE;
    for (Constraint.Invocation call : calls) {
      int count = 0;
      for (Argument argument : call.arguments()) {
        Type type = asPassed(argument.type(), bounds);
        if (argument.kind() == Argument.Kind.KEYWORD) {
          keywords.computeIfAbsent(argument.name(), key -> new ArrayList<>()).add(type);
        } else if (argument.kind() != Argument.Kind.POSITIONAL) {
          List<Type> prefix = positional.subList(0, count);
          return Probe.in(argument.type())
              .flatMap(bounds.bindings()::paramSpecOf)
              .map(rest -> Signature.concatenate(prefix, rest, result))
              .orElseGet(() -> Signature.gradual(result));
        } else if (count < positional.size()) {
          positional.set(count, bounds.algebra().join(positional.get(count), type));
          count++;
        } else {
          positional.add(type);
          count++;
        }
      }
      fewest = Math.min(fewest, count);
    }
    List<Parameter> parameters = positionalOnly(positional, fewest);
    keywords.forEach((name, types) -> parameters.add(keyword(name, types, calls.size(), bounds)));
    return new Signature(parameters, result);
  }

  /** A callback that had to take every kind of value of one run would fit no other run. */
  private static Type asPassed(Type argument, Bounds bounds) {
    Type type = bounds.resolve(argument);
    if (!argument.hasSymbolic() || !(type instanceof Type.Union) || !type.variables().isEmpty()) {
      return type;
    }
    List<Type> kinds = PartialTypes.informative(bounds.algebra().bases().collapse(type));
    if (kinds.size() > 1) {
      return Types.ANY;
    }
    boolean isFree = Probe.in(argument).filter(one -> !bounds.at(one).isConstrained()).isPresent();
    return isFree && kinds.stream().allMatch(bounds.classes()::isFromStub) ? Types.ANY : type;
  }

  /** Whether {@code Callable[[...], R]} can say it. */
  static boolean fitsCallable(Signature signature) {
    return signature.fixedParameters().stream()
        .allMatch(one -> one.isPositional() && one.isRequired());
  }

  private static List<Parameter> positionalOnly(List<Type> types, int required) {
    List<Parameter> parameters = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      parameters.add(
          new Parameter("", Parameter.Kind.POSITIONAL_ONLY, types.get(i), i >= required));
    }
    return parameters;
  }

  private static Parameter keyword(String name, List<Type> passed, int calls, Bounds bounds) {
    boolean isOptional = passed.size() < calls;
    return new Parameter(
        name, Parameter.Kind.KEYWORD_ONLY, bounds.algebra().join(passed), isOptional);
  }
}
