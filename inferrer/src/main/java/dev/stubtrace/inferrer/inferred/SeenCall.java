package dev.stubtrace.inferrer.inferred;

import dev.stubtrace.python.type.Type;
import java.util.List;

/**
 * Recorded calls with the same types.
 *
 * @param arguments one for each parameter, as in {@link InferredSignature}; Never for an empty
 *     {@code *args} or {@code **kwargs}
 * @param outcome the result, or an instance of the exception
 */
public record SeenCall(List<Type> arguments, Type outcome, boolean raised, long count) {
  public SeenCall {
    arguments = List.copyOf(arguments);
  }
}
