package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;

/** Takes any path where a string or a {@code Path} only goes to code that takes both. */
final class Paths implements PlaceRule {
  private static final Type PATH_LIKE = Types.instance("os", "PathLike", Types.STR);
  private static final Type BYTES_PATH_LIKE = Types.instance("os", "PathLike", Types.BYTES);

  @Override
  public Optional<Revision> apply(Type type, Bounds bounds) {
    List<Type> objects =
        type.alternatives().stream().filter(one -> isPathLike(one, bounds)).toList();
    boolean cameAsText = type.alternatives().contains(Types.STR);
    // Python 2 has no path objects.
    if ((!cameAsText && objects.isEmpty()) || bounds.program().target().python2()) {
      return Optional.empty();
    }
    boolean cameAsBoth = cameAsText && !objects.isEmpty();
    boolean areInterchangeable =
        cameAsBoth
            ? objects.stream().allMatch(one -> bounds.admits(one, PATH_LIKE))
            : bounds.isOnlyHandedOn(Types.STR, PATH_LIKE);
    if (!areInterchangeable) {
      return Optional.empty();
    }
    Type rest =
        PartialTypes.filter(type, one -> !objects.contains(one) && !(one instanceof Type.Opaque));
    Type ofBytes = type.alternatives().contains(Types.BYTES) ? BYTES_PATH_LIKE : Types.NEVER;
    return Revision.of(
        Types.union(Types.STR, rest, PATH_LIKE, ofBytes),
        "path",
        "it only goes where any path is taken");
  }

  private static boolean isPathLike(Type type, Bounds bounds) {
    return bounds.classes().infoOf(type).flatMap(info -> info.lookUp("__fspath__")).isPresent();
  }
}
