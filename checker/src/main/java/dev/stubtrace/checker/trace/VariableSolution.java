package dev.stubtrace.checker.trace;

import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.tracer.model.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What the type variables of one call stand for. The arguments show it, and the result must then be
 * of a class that they showed.
 */
final class VariableSolution {
  private final Map<Type, List<Shape>> shown = new HashMap<>();

  /** The variables that also got values which the trace does not show, as from an iterator. */
  private final Set<Type> open = new HashSet<>();

  private final List<Type.Variable> variables;
  private boolean settled;

  /** Any other variable is that of a class, and may be anything within its bound. */
  VariableSolution(List<Type.Variable> variables) {
    this.variables = variables;
  }

  /** Ends the arguments. */
  void settle() {
    settled = true;
  }

  void show(Type variable, Shape value) {
    if (!settled) {
      shown.computeIfAbsent(variable, unused -> new ArrayList<>()).add(value);
    }
  }

  /** Notes that a value of this type could hold more than was seen. */
  void leaveOpen(Type type) {
    if (!settled) {
      open.addAll(type.variables());
    }
  }

  /** All values of a variable or of Self, once they are known. */
  Optional<List<Shape>> valuesOf(Type variable) {
    boolean isOwn = variable.equals(Types.SELF) || variables.contains(variable);
    return settled && isOwn && !open.contains(variable)
        ? Optional.ofNullable(shown.get(variable))
        : Optional.empty();
  }
}
