package dev.stubtrace.inferrer.propose.value;

import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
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
    return bounds.probe().isRoot() && bounds.probe().root() instanceof Slot.OfResult result
        ? resultOf(result.routine(), bounds).stream()
            .map(
                type ->
                    bounds.exactly(
                        type,
                        "special-method",
                        "Python defines this for " + result.routine().name()))
            .toList()
        : List.of();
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

  /**
   * A union would make every name unusable, and a module serves classes and functions of all kinds.
   */
  private static boolean dependsOnName(Routine routine, Bounds bounds) {
    return bounds.kinds().size() > 1
        || bounds.evidence().constraints().bodyOf(routine).stream()
            .flatMap(body -> body.exits().stream())
            .anyMatch(
                exit ->
                    exit.type().isDynamic()
                        && routine.owner().isPresent()
                        && !bounds.kinds().isEmpty())
        || (routine.owner().isEmpty()
            && bounds
                .plain()
                .contains(
                    part -> part instanceof Type.ClassObject || part instanceof Type.Callable));
  }

  /** What a metaclass makes are its instances, whichever classes those were in one run. */
  private static boolean makesClasses(Routine routine, Bounds bounds) {
    return routine.owner().orElseThrow().derivesFrom(Types.TYPE.name())
        && routine.firstArgument() > 0
        && !bounds.kinds().isEmpty()
        && bounds.kinds().stream().allMatch(Type.ClassObject.class::isInstance);
  }
}
