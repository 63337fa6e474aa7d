package dev.stubtrace.checker.stub;

import dev.stubtrace.checker.Diagnostic.Severity;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.semantic.Strictness;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How an overload stands to a later one. */
record OverloadPair(Program program, Signature earlier, Signature later) {
  /** Whether the earlier one takes every call that the later one takes. */
  Optional<Severity> hiding() {
    if (!program.relates(taking(earlier), taking(later), Strictness.CERTAIN)) {
      return Optional.empty();
    }
    // Type checkers differ where Any or a type variable does the taking.

    boolean isPlain =
        earlier.typeParameters().isEmpty()
            && Stream.concat(typesOf(earlier).stream(), typesOf(later).stream())
                .noneMatch(type -> isVague(type, new HashSet<>()));
    boolean isRepeat =
        earlier.equals(later) && !new Type.Callable(later).contains(Type.Unknown.class::isInstance);
    return Optional.of(isPlain || isRepeat ? Severity.ERROR : Severity.WARNING);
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
    Parameter narrow = earlier.parameters().get(position);
    Parameter wide = later.parameters().get(position);
    List<Type> alternatives = program.expand(wide.type()).alternatives();
    return wide.type().equals(narrow.type())
        || (wide.isRequired()
            && !(narrow.type() instanceof Type.None && alternatives.contains(Types.OBJECT))
            && alternatives.stream()
                .noneMatch(
                    one ->
                        one.isDynamic() || one.equals(Types.FLOAT) || one.equals(Types.COMPLEX)));
  }

  /** Whether Any or Unknown is anywhere in a type, or in an alias that it mentions. */
  private boolean isVague(Type type, Set<QualifiedName> seen) {
    return type.contains(
        part ->
            part.isDynamic()
                || (part instanceof Type.Alias alias
                    && seen.add(alias.name())
                    && isVague(program.expand(alias), seen)));
  }

  private static List<Type> typesOf(Signature signature) {
    return signature.parameters().stream().map(Parameter::type).toList();
  }

  private static Type taking(Signature signature) {
    return new Type.Callable(signature.withResult(Types.NONE));
  }
}
