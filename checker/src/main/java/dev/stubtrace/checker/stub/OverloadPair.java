package dev.stubtrace.checker.stub;

import dev.stubtrace.checker.Diagnostic.Severity;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.semantic.Strictness;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Optional;
import java.util.stream.IntStream;

/** How an overload stands to a later one. */
record OverloadPair(Program program, Signature earlier, Signature later) {
  /** Whether the earlier one takes every call that the later one takes. */
  boolean hidesLater() {
    return program.relates(taking(earlier), taking(later), Strictness.CERTAIN);
  }

  /**
   * Whether a call that seems to be for the later one may run the earlier one, and get a result
   * that the later one does not promise.
   */
  Optional<Severity> unsafeOverlap() {
    if (!program.relates(taking(later), taking(earlier), Strictness.OVERLAPPING) || resultFits()) {
      return Optional.empty();
    }
    return Optional.of(isPlain() ? Severity.ERROR : Severity.WARNING);
  }

  private boolean resultFits() {
    return later.result().alternatives().stream().anyMatch(Type::isDynamic)
        || program.solve(earlier.result(), later.result(), later.typeParameters()).isPresent();
  }

  /**
   * Type checkers agree where the later one simply takes wider types and gives another class. They
   * differ over defaults, variadics, type variables, Any, guards and the promotion of numbers.
   */
  private boolean isPlain() {
    return earlier.typeParameters().isEmpty()
        && later.typeParameters().isEmpty()
        && earlier.parameters().size() == later.parameters().size()
        && IntStream.range(0, later.parameters().size()).allMatch(this::isPlainParameter)
        && !(later.result() instanceof Type.Guard)
        && !program.isAssignable(
            earlier
                .result()
                .map(part -> earlier.result() instanceof Type.Instance ? Types.ANY : part),
            later.result())
        && program.relates(taking(later), taking(earlier), Strictness.CERTAIN);
  }

  private boolean isPlainParameter(int position) {
    Parameter parameter = later.parameters().get(position);
    Type type = program.expand(parameter.type());
    return parameter.type().equals(earlier.parameters().get(position).type())
        || !(parameter.isVariadic()
            || type.alternatives().stream()
                .anyMatch(
                    one ->
                        one.isDynamic() || one.equals(Types.FLOAT) || one.equals(Types.COMPLEX)));
  }

  private static Type taking(Signature signature) {
    return new Type.Callable(signature.withResult(Types.NONE));
  }
}
