package dev.stubtrace.inferrer.propose.value;

import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Body;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Offers what the language itself says of the results of special methods. */
public final class SpecialResults implements Rule {
  private static final Map<Type, Set<String>> DEFINED =
      Map.of(
          Types.NONE,
              Set.of("__init__", "__setattr__", "__delattr__", "__setitem__", "__delitem__"),
          Types.INT, Set.of("__len__", "__int__", "__index__"),
          Types.FLOAT, Set.of("__float__"),
          Types.BYTES, Set.of("__bytes__"),
          Types.BOOL,
              Set.of(
                  "__bool__",
                  "__nonzero__",
                  "__contains__",
                  "__lt__",
                  "__le__",
                  "__gt__",
                  "__ge__"));
  private static final Set<String> BY_NAME = Set.of("__getattr__", "__getattribute__");

  @Override
  public List<Proposal> propose(Bounds bounds) {
    if (!(bounds.probe().isRoot() && bounds.probe().root() instanceof Slot.OfResult)) {
      return List.of();
    }
    String name = bounds.routine().name();
    return resultOf(bounds.routine(), bounds).stream()
        .map(type -> bounds.exactly(type, "special-method", "Python defines this for " + name))
        .toList();
  }

  private static Optional<Type> resultOf(Routine routine, Bounds bounds) {
    if (BY_NAME.contains(routine.name()) && dependsOnName(routine, bounds)) {
      return Optional.of(Types.ANY);
    } else if (!routine.isSpecialMethod()) {
      return Optional.empty();
    } else if (routine.name().equals("__new__")
        && (bounds.evidence().observations().makesOwnClass(routine)
            || makesClasses(routine, bounds))) {
      return Optional.of(routine.header().selfType());
    }
    return DEFINED.entrySet().stream()
        .filter(entry -> entry.getValue().contains(routine.name()))
        .map(Map.Entry::getKey)
        .filter(type -> type instanceof Type.None || bounds.plain() instanceof Type.Unknown)
        .findFirst();
  }

  /** Whether {@code __getattr__} gives other types for other names than those that came. */
  private static boolean dependsOnName(Routine routine, Bounds bounds) {
    if (bounds.kinds().size() > 1) {
      return true;
    } else if (routine.owner().isEmpty()) {
      // A module that serves one class or function is likely to serve others.
      return bounds
          .plain()
          .contains(part -> part instanceof Type.ClassObject || part instanceof Type.Callable);
    }
    List<Body.Exit> exits = bounds.evidence().constraints().exitsOf(routine);
    return !bounds.kinds().isEmpty() && exits.stream().anyMatch(exit -> exit.type().isDynamic());
  }

  /** What a metaclass makes are its instances, whichever classes those were in one run. */
  private static boolean makesClasses(Routine routine, Bounds bounds) {
    return routine.owner().orElseThrow().derivesFrom(Types.TYPE.name())
        && routine.firstArgument() > 0
        && !bounds.kinds().isEmpty()
        && bounds.kinds().stream().allMatch(Type.ClassObject.class::isInstance);
  }
}
