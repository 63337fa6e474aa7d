package dev.stubtrace.inferrer.code;

import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Which methods override which, within the code under inference. */
public final class Overrides {
  private static final Set<String> CONSTRUCTORS =
      Set.of("__init__", "__new__", "__init_subclass__", "__post_init__");

  private final Map<Routine, List<Routine>> bases = new HashMap<>();
  private final Map<Routine, List<Routine>> overriders = new HashMap<>();

  private final SingleDispatch dispatch;

  public Overrides(Codebase codebase) {
    dispatch = new SingleDispatch(codebase);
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

  /**
   * The functions that are registered with a {@code singledispatch} function, and run in its place.
   */
  public List<Routine> implementationsOf(Routine routine) {
    return dispatch.implementationsOf(routine);
  }

  public boolean isOverridden(Routine routine) {
    return overriders.containsKey(routine);
  }

  /** Whether it overrides or is overridden, so that its signature is not its own affair. */
  public boolean isInFamily(Routine routine) {
    return bases.containsKey(routine) || isOverridden(routine);
  }

  /** The method, its bases, and all else that overrides those. */
  public Set<Routine> familyOf(Routine routine) {
    Set<Routine> family = new LinkedHashSet<>();
    Deque<Routine> pending = new ArrayDeque<>(List.of(routine));
    while (!pending.isEmpty()) {
      Routine next = pending.pop();
      if (family.add(next)) {
        pending.addAll(basesOf(next));
        pending.addAll(overridersOf(next));
      }
    }
    return family;
  }

  /** The parameter of a related method that takes the same argument. */
  public static Optional<Slot.OfParameter> counterpart(Slot.OfParameter slot, Routine other) {
    return counterpart(slot, other.untyped(), other.firstArgument())
        .map(position -> new Slot.OfParameter(other, position));
  }

  /** The same in any signature, whose first parameters may be for a receiver. */
  public static Optional<Integer> counterpart(
      Slot.OfParameter slot, Signature other, int firstArgument) {
    Parameter own = slot.routine().untyped().parameters().get(slot.position());
    OptionalInt found =
        own.isVariadic() ? other.indexOf(own.kind()) : other.indexOfKeyword(own.name());
    if (own.isPositional() && found.orElse(-1) < firstArgument) {
      found =
          other.indexOfPosition(slot.position() - slot.routine().firstArgument() + firstArgument);
    }
    return found.stream().filter(position -> position >= firstArgument).boxed().findFirst();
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
