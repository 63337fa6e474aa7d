package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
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
    for (Type wider : candidates(streams, place)) {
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

  /** The least demanding comes first. */
  private static List<Type> candidates(List<Type> streams, Place place) {
    List<Type> items = streams.stream().map(one -> place.parts().at(one, Content.ITEM)).toList();
    Type data = place.algebra().join(items);
    Type stream = Types.instance(IO, data instanceof Type.Union ? Types.ANY : data);
    if (!place.showsItsNeeds() || place.isReturned()) {
      return List.of(stream);
    }
    return List.of(
        Types.typing("Iterable", data),
        Types.instance("_typeshed", "SupportsWrite", data),
        Types.instance("_typeshed", "SupportsRead", data),
        stream);
  }

  private static boolean standsFor(Type wider, Type stream, Place place) {
    return place.admits(stream, wider) && place.program().isAssignable(stream, wider);
  }
}
