package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Python2Bytes;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Corrects what typeshed, which describes Python 3, says of a result in Python 2. */
final class Python2Results {
  private static final Set<String> MAKE_LISTS =
      Set.of("range", "map", "filter", "zip", "keys", "values", "items");

  private static final Set<String> MAKE_ITERATORS = Set.of("iterkeys", "itervalues", "iteritems");

  private Python2Results() {}

  static Type ofCall(String callee, Type result, Program program) {
    if (result.isDynamic()) {
      return result;
    } else if (MAKE_LISTS.contains(callee)) {
      return program.iterated(result).<Type>map(Types::list).orElse(result);
    } else if (MAKE_ITERATORS.contains(callee)) {
      Optional<Type> item = program.iterated(result);
      return item.isPresent() ? Types.typing("Iterator", item.get()) : result;
    } else if (callee.equals("round") && result.equals(Types.INT)) {
      return Types.FLOAT;
    } else if (callee.equals("open")) {
      return Stream.of(Python2Bytes.BINARY_FILE, Python2Bytes.TEXT_FILE)
          .filter(file -> !result.hasSymbolic() && program.isAssignable(result, file))
          .findFirst()
          .orElse(result);
    }
    return result;
  }

  /** An item of Python 2's bytes is a string of one byte. */
  static Type ofItem(Type whole, Type item) {
    return item.equals(Types.INT) && Probe.erase(whole).equals(Types.BYTES) ? Types.BYTES : item;
  }
}
