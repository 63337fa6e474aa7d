package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.semantic.ArgumentMatcher;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Finds what each parameter of a function gets in one call. The call need not be valid for that.
 */
final class ArgumentPlaces {
  private final Map<Integer, Type> types = new TreeMap<>();
  private final Map<Integer, Integer> arguments = new HashMap<>();
  private final boolean isComplete;

  ArgumentPlaces(Frame frame, Routine routine, boolean isBound, List<Argument> given) {
    List<Parameter> all = routine.untyped().parameters();
    int first = isBound ? routine.firstArgument() : 0;
    List<Argument> spread = new ArrayList<>(given);
    spread.replaceAll(one -> isStarred(one) ? one.withType(Types.UNKNOWN) : one);
    for (ArgumentMatcher.Match match :
        new ArgumentMatcher(frame.program, all.subList(first, all.size()), spread).matches()) {
      Argument argument = given.get(match.argument());
      int position = first + match.parameter();
      Parameter.Kind kind = all.get(position).kind();
      if (!all.get(position).isVariadic() && !isStarred(argument)) {
        types.put(position, argument.type());
        arguments.put(position, match.argument());
      } else if (kind == Parameter.Kind.VAR_POSITIONAL) {
        Type item =
            isStarred(argument) ? frame.parts.at(argument.type(), Content.ITEM) : argument.type();
        types.merge(position, Types.variadicTuple(item), frame.algebra::join);
      } else if (kind == Parameter.Kind.VAR_KEYWORD && !isStarred(argument)) {
        types.merge(position, Types.dict(Types.STR, argument.type()), frame.algebra::join);
      }
    }
    boolean hasStarred = false;
    for (Argument argument : given) {
      hasStarred |= isStarred(argument);
      if (argument.kind() == Argument.Kind.DOUBLE_STAR) {
        frame.escape(argument.type());
      }
    }
    this.isComplete = !hasStarred;
  }

  /**
   * By the parameter's position. What {@code *args} and {@code **kwargs} take is a tuple and a
   * dict.
   */
  Map<Integer, Type> types() {
    return types;
  }

  /** The index of the argument that is the whole value of each parameter. */
  Map<Integer, Integer> arguments() {
    return arguments;
  }

  /** Whether a parameter is sure to get its default, since no starred argument may fill it. */
  boolean omits(int position) {
    return isComplete && !types.containsKey(position);
  }

  private static boolean isStarred(Argument argument) {
    return argument.kind() == Argument.Kind.STAR || argument.kind() == Argument.Kind.DOUBLE_STAR;
  }
}
