package dev.stubtrace.inferrer.algebra;

import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Inference calls a generator an iterator, until some code drives it by its own methods. */
public final class Generators {
  private static final QualifiedName ITERATOR = QualifiedName.typing("Iterator");
  private static final Map<QualifiedName, Set<String>> OWN_METHODS =
      Map.of(
          ITERATOR,
          Set.of("send", "throw", "close"),
          QualifiedName.typing("AsyncIterator"),
          Set.of("asend", "athrow", "aclose"));

  private Generators() {}

  public static boolean mayBeOne(Type type) {
    return type instanceof Type.Instance instance && OWN_METHODS.containsKey(instance.name());
  }

  /** The generator that an iterator must be, if only a generator has that member. */
  public static Optional<Type> withMember(Type type, String member, Type sent, Type returned) {
    if (!(type instanceof Type.Instance iterator)
        || !OWN_METHODS.getOrDefault(iterator.name(), Set.of()).contains(member)) {
      return Optional.empty();
    }
    return Optional.of(
        iterator.name().equals(ITERATOR)
            ? Types.typing("Generator", iterator.argument(0), sent, returned)
            : Types.typing("AsyncGenerator", iterator.argument(0), sent));
  }
}
