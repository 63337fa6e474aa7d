package dev.stubtrace.inferrer.constraint;

import dev.stubtrace.python.type.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What inference adds to the header of one class.
 *
 * @param sources one for each variable
 * @param bases the direct bases that get type arguments
 * @param bindings what the probes of the class and of its ancestors stand for inside it
 */
public record GenericClass(
    List<Type.Variable> variables,
    List<ClassParameter> sources,
    List<Type.Instance> bases,
    ProbeBindings bindings) {
  public static final GenericClass PLAIN =
      new GenericClass(List.of(), List.of(), List.of(), ProbeBindings.NONE);

  /** The value of each variable in an instance; none where the instance has no arguments. */
  public Map<Type.Variable, Type> argumentsOf(Type.Instance instance) {
    Map<Type.Variable, Type> values = new HashMap<>();
    for (int i = 0; i < variables.size() && variables.size() == instance.arguments().size(); i++) {
      values.put(variables.get(i), instance.argument(i));
    }
    return values;
  }

  /** Type variables are equal whatever their bounds, which count here. */
  boolean isSameAs(GenericClass other) {
    return equals(other) && bounds().equals(other.bounds());
  }

  private List<Type> bounds() {
    return variables.stream().map(Type.Variable::upperBound).toList();
  }
}
