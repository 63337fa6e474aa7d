package dev.stubtrace.inferrer.inferred;

import dev.stubtrace.python.type.Type;
import java.util.List;

/**
 * What makes a class generic, beyond what is written.
 *
 * @param typeParameters variables whose scope is the dotted name of the class
 * @param bases the direct bases that get type arguments
 */
public record InferredClass(
    List<Type.Variable> typeParameters, List<Type.Instance> bases, List<Reason> reasons) {
  public InferredClass {
    typeParameters = List.copyOf(typeParameters);
    bases = List.copyOf(bases);
    reasons = List.copyOf(reasons);
  }
}
