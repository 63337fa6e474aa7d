package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Set;

/** Corrects what typeshed, which describes Python 3, says of a result in Python 2. */
final class Python2Results {
  private static final Set<String> MAKE_LISTS =
      Set.of("range", "map", "filter", "zip", "keys", "values", "items");

  private Python2Results() {}

  static Type ofCall(String callee, Type result, Program program) {
    return MAKE_LISTS.contains(callee) && !result.isDynamic()
        ? program.iterated(result).<Type>map(Types::list).orElse(result)
        : ofValue(result);
  }

  /** Python 2's {@code bytes} is {@code str}. */
  static Type ofValue(Type type) {
    return type.transform(part -> ClassHierarchy.isBuiltin(part, "bytes") ? Types.STR : part);
  }
}
