package dev.stubtrace.inferrer.inferred;

import java.util.List;
import java.util.Set;

/**
 * One signature of a function.
 *
 * @param parameters one for each parameter of the definition, in order. That of the receiver means
 *     nothing. Those of {@code *args} and {@code **kwargs} give the type of one item, or {@code
 *     Unpacked} of a TypedDict, or a ParamSpec
 * @param result as it is annotated, so the awaited value for a coroutine function
 * @param withoutDefault the positions of the parameters whose default does not select this overload
 */
public record InferredSignature(
    List<Inferred> parameters, Inferred result, Set<Integer> withoutDefault) {
  public InferredSignature {
    parameters = List.copyOf(parameters);
    withoutDefault = Set.copyOf(withoutDefault);
  }

  public InferredSignature(List<Inferred> parameters, Inferred result) {
    this(parameters, result, Set.of());
  }

  public Inferred parameter(int index) {
    return parameters.get(index);
  }
}
