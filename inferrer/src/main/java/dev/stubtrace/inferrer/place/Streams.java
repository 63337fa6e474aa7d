package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Takes an open file, or the buffer that a test passes in its place, for any stream. */
final class Streams implements PlaceRule {
  private static final QualifiedName IO = QualifiedName.typing("IO");
  private static final QualifiedName IO_BASE = new QualifiedName("_io", "_IOBase");

  @Override
  public Optional<Revision> apply(Type type, Bounds bounds) {
    List<Type> streams =
        type.alternatives().stream().filter(one -> isStream(one, bounds.classes())).toList();
    if (streams.isEmpty()) {
      return Optional.empty();
    }
    Type rest =
        PartialTypes.filter(type, one -> !streams.contains(one) && !(one instanceof Type.Opaque));
    for (Type wider : candidates(streams, type.contains(Type.Opaque.class::isInstance), bounds)) {
      if (streams.stream().allMatch(one -> standsFor(wider, one, bounds))) {
        return Revision.of(
            Types.union(wider, rest), "stream", "the body needs no more of the stream");
      }
    }
    return Optional.empty();
  }

  private static boolean isStream(Type type, ClassHierarchy classes) {
    return classes.derives(type, IO)
        || (classes.derives(type, IO_BASE) && classes.isFromStub(type));
  }

  /** A protocol is for look-alikes, and for a sink of text. Otherwise the usual name says more. */
  private static List<Type> candidates(List<Type> streams, boolean hadLookalikes, Bounds bounds) {
    List<Type> items = streams.stream().map(one -> bounds.parts().at(one, Content.ITEM)).toList();
    Type data = bounds.algebra().join(items);
    List<Type> candidates = new ArrayList<>();
    if (bounds.showsItsNeeds() && !bounds.isReturned()) {
      candidates.add(Types.typing("Iterable", data));
      if (hadLookalikes || data.equals(Types.STR)) {
        candidates.add(Types.instance("_typeshed", "SupportsWrite", data));
      }
      if (hadLookalikes) {
        candidates.add(Types.instance("_typeshed", "SupportsRead", data));
      }
    }
    if (data.equals(Types.BYTES)) {
      candidates.add(Types.typing("BinaryIO"));
    }
    candidates.add(Types.instance(IO, data instanceof Type.Union ? Types.ANY : data));
    return candidates;
  }

  private static boolean standsFor(Type wider, Type stream, Bounds bounds) {
    return bounds.admits(stream, wider) && bounds.program().isAssignable(stream, wider);
  }
}
