package dev.stubtrace.inferrer.code;

import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Which methods override which, within the code under inference. */
public final class Overrides {
  private static final Set<String> CONSTRUCTORS =
      Set.of("__init__", "__new__", "__init_subclass__", "__post_init__");

  private final Map<Routine, List<Routine>> bases = new HashMap<>();
  private final Map<Routine, List<Routine>> overriders = new HashMap<>();

  public Overrides(Codebase codebase) {
    for (Routine routine : codebase.routines()) {
      if (mustFitBase(routine)) {
        for (Routine base : findBases(codebase, routine)) {
          bases.computeIfAbsent(routine, key -> new ArrayList<>()).add(base);
          overriders.computeIfAbsent(base, key -> new ArrayList<>()).add(routine);
        }
      }
    }
  }

  /** Whether it is a method that has to fit whatever it overrides. */
  public static boolean mustFitBase(Routine routine) {
    boolean isMangled = routine.name().startsWith("__") && !routine.isSpecialMethod();
    return routine.owner().isPresent() && !isMangled && !CONSTRUCTORS.contains(routine.name());
  }

  /** The nearest overridden method along each direct base. */
  public List<Routine> basesOf(Routine routine) {
    return bases.getOrDefault(routine, List.of());
  }

  public List<Routine> overridersOf(Routine routine) {
    return overriders.getOrDefault(routine, List.of());
  }

  public boolean isOverridden(Routine routine) {
    return overriders.containsKey(routine);
  }

  /** Whether it overrides or is overridden, so that its signature is not its own affair. */
  public boolean isInFamily(Routine routine) {
    return bases.containsKey(routine) || isOverridden(routine);
  }

  /** The parameter of a related method that takes the same argument. */
  public static Optional<Slot.OfParameter> counterpart(Slot.OfParameter slot, Routine other) {
    ParameterNode parameter = slot.parameter();
    List<Integer> candidates = other.argumentPositions();
    for (int position : candidates) {
      if (isSameKeyword(parameter, other.parameters().get(position))) {
        return Optional.of(new Slot.OfParameter(other, position));
      }
    }
    int position = slot.position() - slot.routine().firstArgument() + other.firstArgument();
    boolean isSamePosition =
        candidates.contains(position)
            && isPositional(parameter)
            && isPositional(other.parameters().get(position));
    return isSamePosition ? Optional.of(new Slot.OfParameter(other, position)) : Optional.empty();
  }

  private static boolean isSameKeyword(ParameterNode one, ParameterNode other) {
    boolean isStarred =
        one.kind() == ParameterNode.Kind.VAR_POSITIONAL
            || one.kind() == ParameterNode.Kind.VAR_KEYWORD;
    if (isStarred) {
      return one.kind() == other.kind();
    }
    return one.name().equals(other.name())
        && (isPositional(other) || other.kind() == ParameterNode.Kind.KEYWORD_ONLY);
  }

  private static boolean isPositional(ParameterNode parameter) {
    return parameter.kind() == ParameterNode.Kind.POSITIONAL_ONLY
        || parameter.kind() == ParameterNode.Kind.POSITIONAL_OR_KEYWORD;
  }

  private static Set<Routine> findBases(Codebase codebase, Routine routine) {
    Set<Routine> found = new LinkedHashSet<>();
    ClassInfo owner = routine.owner().orElseThrow();
    for (Type.Instance base : owner.bases()) {
      codebase.program().classInfo(base.name()).stream()
          .filter(info -> !info.derivesFrom(owner.name()))
          .flatMap(info -> info.lookUp(routine.name()).stream())
          .flatMap(symbol -> codebase.definitionsOf(symbol).stream())
          .filter(candidate -> hasSameRole(candidate.header(), routine.header()))
          .reduce((earlier, later) -> later)
          .ifPresent(found::add);
    }
    return found;
  }

  private static boolean hasSameRole(RoutineHeader one, RoutineHeader other) {
    return one.isGetter() == other.isGetter()
        && one.has(Decorator.SETTER) == other.has(Decorator.SETTER)
        && one.has(Decorator.DELETER) == other.has(Decorator.DELETER);
  }
}
