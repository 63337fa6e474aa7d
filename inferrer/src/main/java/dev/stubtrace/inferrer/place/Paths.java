package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.Classes;
import dev.stubtrace.inferrer.algebra.Gaps;
import dev.stubtrace.inferrer.algebra.Opaque;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;

/** Takes any path where a string or a {@code Path} only goes to code that takes both. */
final class Paths implements PlaceRule {
  private static final Type PATH_LIKE = Types.instance("os", "PathLike", Types.STR);

  @Override
  public Optional<Revision> apply(Type type, Place place) {
    Classes classes = place.algebra().classes();
    List<Type> objects =
        type.alternatives().stream()
            .filter(
                one -> classes.infoOf(one).flatMap(info -> info.lookUp("__fspath__")).isPresent())
            .toList();
    boolean takesText = type.alternatives().contains(Types.STR);
    boolean areInterchangeable =
        objects.isEmpty()
            ? takesText && place.isOnlyHandedOn(Types.STR, PATH_LIKE)
            : takesText && objects.stream().allMatch(one -> place.admits(one, PATH_LIKE));
    if (!areInterchangeable) {
      return Optional.empty();
    }
    Type rest = Gaps.filter(type, one -> !objects.contains(one) && !Opaque.is(one));
    Type ofBytes =
        type.alternatives().contains(Types.BYTES)
            ? Types.instance("os", "PathLike", Types.BYTES)
            : Types.NEVER;
    return Revision.of(
        Types.union(rest, PATH_LIKE, ofBytes), "path", "it only goes where any path is taken");
  }
}
