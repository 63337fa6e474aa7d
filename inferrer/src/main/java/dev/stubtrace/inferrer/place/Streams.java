package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.Classes;
import dev.stubtrace.inferrer.algebra.Gaps;
import dev.stubtrace.inferrer.algebra.Opaque;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;

/** Takes an open file, or the buffer that a test passes in its place, for any stream. */
final class Streams implements PlaceRule {
  private static final QualifiedName IO = QualifiedName.typing("IO");

  @Override
  public Optional<Revision> apply(Type type, Place place) {
    Classes classes = place.algebra().classes();
    List<Type> streams =
        type.alternatives().stream()
            .filter(one -> classes.derives(one, IO) || isFile(one, place))
            .toList();
    if (streams.isEmpty()) {
      return Optional.empty();
    }
    Type rest = Gaps.filter(type, one -> !streams.contains(one) && !Opaque.is(one));
    Type data =
        place
            .algebra()
            .join(streams.stream().map(one -> place.algebra().parts().at(one, Step.ITEM)).toList());
    Type stream = Types.instance(IO, data instanceof Type.Union ? Types.ANY : data);
    List<Type> candidates =
        place.escapes()
                || place.isReturned()
                || place.uses().stream().noneMatch(Demands::isDemanding)
            ? List.of(stream)
            : List.of(
                Types.typing("Iterable", data),
                Types.instance("_typeshed", "SupportsWrite", data),
                Types.instance("_typeshed", "SupportsRead", data),
                stream);
    return candidates.stream()
        .filter(
            wider ->
                streams.stream()
                    .allMatch(
                        one ->
                            place.admits(one, wider) && place.program().isAssignable(one, wider)))
        .findFirst()
        .flatMap(
            wider ->
                Revision.of(
                    Types.union(wider, rest), "stream", "the body needs no more of the stream"));
  }

  private static boolean isFile(Type type, Place place) {
    return place.algebra().classes().derives(type, new QualifiedName("_io", "_IOBase"))
        && place
            .algebra()
            .classes()
            .infoOf(type)
            .filter(info -> info.module().isStub())
            .isPresent();
  }
}
