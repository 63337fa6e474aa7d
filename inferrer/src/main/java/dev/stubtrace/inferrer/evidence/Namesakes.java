package dev.stubtrace.inferrer.evidence;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Finds what the other parameters of one name were given. A project tends to use a name for one
 * kind of thing, and the more so within a class or a module.
 */
public final class Namesakes {
  private final Map<String, List<Slot.OfParameter>> byName = new HashMap<>();
  private final Function<Slot.OfParameter, Type> observed;
  private final Map<String, Optional<Type>> inCodebase = new ConcurrentHashMap<>();

  Namesakes(Codebase codebase, Function<Slot.OfParameter, Type> observed) {
    this.observed = observed;
    for (Routine routine : codebase.routines()) {
      for (int position : routine.argumentPositions()) {
        if (!routine.isVariadic(position) && routine.enclosing().isEmpty()) {
          Slot.OfParameter slot = new Slot.OfParameter(routine, position);
          byName.computeIfAbsent(slot.parameter().name(), key -> new ArrayList<>()).add(slot);
        }
      }
    }
  }

  /** The type that most of them had, in the nearest scope in which any of them was seen. */
  public Optional<Type> typeFor(Slot.OfParameter slot) {
    String name = slot.parameter().name();
    Routine routine = slot.routine();
    List<Type> inScope = seen(name, other -> other.scope().equals(routine.scope()));
    List<Type> near =
        inScope.isEmpty() ? seen(name, other -> other.module().equals(routine.module())) : inScope;
    return near.isEmpty()
        ? inCodebase.computeIfAbsent(name, key -> prevailing(seen(key, any -> true)))
        : prevailing(near);
  }

  private List<Type> seen(String name, Predicate<Routine> isNear) {
    return byName.getOrDefault(name, List.of()).stream()
        .filter(slot -> isNear.test(slot.routine()))
        .map(observed)
        .map(PartialTypes::withoutNone)
        .filter(type -> !PartialTypes.isBlank(type))
        .toList();
  }

  private static Optional<Type> prevailing(List<Type> types) {
    Map<Type, List<Type>> byClasses = new LinkedHashMap<>();
    for (Type type : types) {
      Type classes = PartialTypes.mapAlternatives(type, ClassHierarchy::bare);
      byClasses.computeIfAbsent(classes, key -> new ArrayList<>()).add(type);
    }
    return byClasses.values().stream()
        .filter(alike -> alike.size() * 3 >= types.size() * 2)
        .findFirst()
        .map(Types::union);
  }
}
