package dev.stubtrace.inferrer.documented;

import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Optional;
import java.util.Set;

/** Bridges what authors document and what a slot holds. Empty where the type says nothing of it. */
final class SlotForms {
  private static final Set<String> ITERATORS =
      Set.of(
          "Iterable", "Iterator", "Generator", "AsyncIterable", "AsyncIterator", "AsyncGenerator");

  private SlotForms() {}

  /** For {@code *args} and {@code **kwargs}, some document one value and some the whole. */
  static Optional<Type> ofParameter(ParameterNode parameter, Type type) {
    return switch (parameter.kind()) {
      case VAR_POSITIONAL ->
          oneValue(type, Set.of("tuple", "list", "Sequence", "Iterable"), 0)
              .map(Types::variadicTuple);
      case VAR_KEYWORD ->
          oneValue(type, Set.of("dict", "Mapping"), 1).map(value -> Types.dict(Types.STR, value));
      default ->
          Optional.of(Constants.isNone(parameter.defaultValue()) ? Types.optional(type) : type)
              .filter(held -> !(held instanceof Type.None));
    };
  }

  /** The documented result of a generator is often what it yields. */
  static Optional<Type> ofResult(Routine routine, Type type, boolean isYield) {
    if (!routine.isGenerator()) {
      boolean describesCall = routine.isAsync() && isNamed(type, Set.of("Awaitable", "Coroutine"));
      return describesCall
          ? Optional.empty()
          : Optional.of(isYield ? iterator(routine, type) : type);
    } else if (!isYield && (routine.header().makesContextManager() || type instanceof Type.None)) {
      return Optional.empty();
    } else if (isYield || !isNamed(type, ITERATORS)) {
      return Optional.of(iterator(routine, type));
    }
    return Optional.of(
        routine.isAsync() ? iterator(routine, ((Type.Instance) type).argument(0)) : type);
  }

  private static Type iterator(Routine routine, Type yielded) {
    return Types.typing(routine.isAsync() ? "AsyncIterator" : "Iterator", yielded);
  }

  private static Optional<Type> oneValue(Type type, Set<String> wholes, int index) {
    Type value = isNamed(type, wholes) ? ((Type.Instance) type).argument(index) : type;
    return value instanceof Type.Unknown ? Optional.empty() : Optional.of(value);
  }

  private static boolean isNamed(Type type, Set<String> names) {
    return type instanceof Type.Instance instance
        && Set.of("builtins", "typing").contains(instance.name().module())
        && names.contains(instance.name().qualname());
  }
}
