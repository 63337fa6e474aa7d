package dev.stubtrace.python.semantic;

import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What came of a call. */
public sealed interface CallResult {
  /**
   * Where an argument went. A starred argument may have several of these.
   *
   * @param argument its position among the arguments
   * @param parameter as declared, with the callee's variables unsolved
   */
  record Binding(int argument, Parameter parameter) {}

  /**
   * A call that fits. Where a union was taken apart, the result covers all alternatives, and the
   * other components are those of the first.
   *
   * @param solution the value of each of the signature's type parameters
   */
  record Success(
      Type result, Signature signature, List<Binding> bindings, Map<Type.Variable, Type> solution)
      implements CallResult {
    public Optional<Parameter> parameterOf(int argument) {
      return bindings.stream()
          .filter(one -> one.argument() == argument)
          .map(Binding::parameter)
          .findFirst();
    }

    public Success withResult(Type newResult) {
      return new Success(newResult, signature, bindings, solution);
    }
  }

  /** A call that does not fit, with the reason in words for the user. */
  record Failure(String reason) implements CallResult {}

  default Optional<Success> success() {
    return this instanceof Success success ? Optional.of(success) : Optional.empty();
  }

  default Type resultOrUnknown() {
    return success().map(Success::result).orElse(Types.UNKNOWN);
  }
}
