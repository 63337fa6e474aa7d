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
  public Optional<Revision> apply(Type type, Place place) {
    List<Type> streams =
        type.alternatives().stream().filter(one -> isStream(one, place.classes())).toList();
    if (streams.isEmpty()) {
      return Optional.empty();
    }
    Type rest =
        PartialTypes.filter(type, one -> !streams.contains(one) && !(one instanceof Type.Opaque));
    for (Type wider : candidates(streams, type.contains(Type.Opaque.class::isInstance), place)) {
      if (streams.stream().allMatch(one -> standsFor(wider, one, place))) {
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
  private static List<Type> candidates(List<Type> streams, boolean hadLookalikes, Place place) {
    List<Type> items = streams.stream().map(one -> place.parts().at(one, Content.ITEM)).toList();
    Type data = place.algebra().join(items);
    List<Type> candidates = new ArrayList<>();
    if (place.showsItsNeeds() && !place.isReturned()) {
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

  private static boolean standsFor(Type wider, Type stream, Place place) {
    return place.admits(stream, wider) && place.program().isAssignable(stream, wider);
  }
}
