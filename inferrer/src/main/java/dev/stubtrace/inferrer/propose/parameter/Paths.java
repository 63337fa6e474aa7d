package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;

/** Offers any path where a string or a {@code Path} only goes to code that takes both. */
final class Paths implements Rule {
  private static final QualifiedName PATH_LIKE = new QualifiedName("os", "PathLike");

  @Override
  public List<Proposal> propose(Bounds bounds) {
    List<Type> paths = bounds.kinds(one -> one.equals(Types.STR) || isPathObject(one, bounds));
    boolean cameAsBoth = paths.size() > 1 && paths.contains(Types.STR);
    // Python 2 has no path objects.
    if (paths.isEmpty()
        || bounds.program().target().python2()
        || !(cameAsBoth || bounds.onlyGoesToLibrariesAs(PATH_LIKE))) {
      return List.of();
    }
    List<Type> replaced = new ArrayList<>(paths);
    replaced.addAll(bounds.kinds(Type.Opaque.class::isInstance));
    Type ofBytes =
        bounds.kinds().contains(Types.BYTES) ? Types.instance(PATH_LIKE, Types.BYTES) : Types.NEVER;
    Type anyPath = Types.union(Types.STR, Types.instance(PATH_LIKE, Types.STR), ofBytes);
    return List.of(
        bounds.replacing(replaced, anyPath, "path", "it only goes where any path is taken"));
  }

  private static boolean isPathObject(Type type, Bounds bounds) {
    return bounds.classes().infoOf(type).flatMap(info -> info.lookUp("__fspath__")).isPresent();
  }
}
