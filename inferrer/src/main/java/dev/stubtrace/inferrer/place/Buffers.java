package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;

/** Takes any buffer where several kinds came. */
final class Buffers implements PlaceRule {
  private static final QualifiedName BUFFER = new QualifiedName("typing_extensions", "Buffer");

  @Override
  public Optional<Revision> apply(Type type, Bounds bounds) {
    Type buffer = bounds.program().classInfo(BUFFER).orElseThrow().selfType();
    List<Type> buffers =
        type.alternatives().stream()
            .filter(bounds.classes()::isFromStub)
            .filter(one -> bounds.program().isAssignable(one, buffer))
            .toList();
    if (buffers.size() < 2 || buffers.stream().allMatch(Buffers::isBytes)) {
      return Optional.empty();
    }
    Type rest = PartialTypes.filter(type, one -> !buffers.contains(one));
    return Revision.of(Types.union(buffer, rest), "buffer", "any bytes-like object will do");
  }

  private static boolean isBytes(Type type) {
    return ClassHierarchy.isBuiltin(type, "bytes") || ClassHierarchy.isBuiltin(type, "bytearray");
  }
}
