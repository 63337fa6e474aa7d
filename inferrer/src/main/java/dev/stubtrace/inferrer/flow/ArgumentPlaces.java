package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds the parameter that each argument of a call goes to. A call need not be valid for that. */
final class ArgumentPlaces {
  private final Frame frame;
  private final Routine routine;
  private final Map<Integer, Type> placed = new TreeMap<>();

  ArgumentPlaces(Frame frame, Routine routine) {
    this.frame = frame;
    this.routine = routine;
  }

  /** What {@code *args} and {@code **kwargs} take comes as a tuple and a dict. */
  Map<Integer, Type> place(boolean isBound, List<Argument> arguments) {
    int next = isBound ? routine.firstArgument() : 0;
    for (Argument argument : arguments) {
      Type type = argument.type();
      switch (argument.kind()) {
        case POSITIONAL -> {
          if (takesPosition(next)) {
            placed.put(next++, type);
          } else {
            collect(ParameterNode.Kind.VAR_POSITIONAL, Types.variadicTuple(type));
          }
        }
        case STAR -> {
          Type item = frame.parts.at(type, Content.ITEM);
          collect(
              ParameterNode.Kind.VAR_POSITIONAL,
              takesPosition(next) ? Types.NEVER : Types.variadicTuple(item));
          next = routine.parameters().size();
        }
        case KEYWORD -> keyword(argument.name(), type);
        case DOUBLE_STAR -> frame.escape(type);
      }
    }
    return placed;
  }

  private boolean takesPosition(int index) {
    return index < routine.parameters().size()
        && routine.parameters().get(index).kind().compareTo(ParameterNode.Kind.VAR_POSITIONAL) < 0;
  }

  private void keyword(String name, Type type) {
    for (int position : routine.argumentPositions()) {
      if (!routine.isVariadic(position) && routine.parameters().get(position).name().equals(name)) {
        placed.put(position, type);
        return;
      }
    }
    collect(ParameterNode.Kind.VAR_KEYWORD, Types.dict(Types.STR, type));
  }

  private void collect(ParameterNode.Kind kind, Type collection) {
    for (int position : routine.argumentPositions()) {
      if (routine.parameters().get(position).kind() == kind) {
        placed.merge(position, collection, (one, other) -> frame.algebra.join(one, other));
      }
    }
  }
}
