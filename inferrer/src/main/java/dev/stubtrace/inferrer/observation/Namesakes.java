package dev.stubtrace.inferrer.observation;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.type.QualifiedName;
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
import java.util.stream.Stream;

/**
 * Finds what the other parameters of one name were given. A project tends to use a name for one
 * kind of thing, and the more so within a class or a module.
 */
public final class Namesakes {
  private final Map<String, List<Slot.OfParameter>> byName = new HashMap<>();
  private final Map<QualifiedName, List<Slot.OfParameter>> byModuleAndName = new HashMap<>();
  private final Function<Slot.OfParameter, Type> observed;
  private final Map<String, Optional<Type>> inCodebase = new ConcurrentHashMap<>();

  Namesakes(Codebase codebase, Function<Slot.OfParameter, Type> observed) {
    this.observed = observed;
    for (Routine routine : codebase.routines()) {
      for (int position : routine.argumentPositions()) {
        if (!routine.isVariadic(position) && routine.enclosing().isEmpty()) {
          Slot.OfParameter slot = new Slot.OfParameter(routine, position);
          byName.computeIfAbsent(slot.parameter().name(), key -> new ArrayList<>()).add(slot);
          byModuleAndName.computeIfAbsent(inModule(slot), key -> new ArrayList<>()).add(slot);
        }
      }
    }
  }

  /** The type that most of them had, in the nearest scope in which any of them was seen. */
  public Optional<Type> typeFor(Slot.OfParameter slot) {

    List<Slot.OfParameter> inModule = byModuleAndName.getOrDefault(inModule(slot), List.of());
    Scope scope = slot.routine().scope();
    List<Type> inScope =
        seen(inModule.stream().filter(other -> other.routine().scope().equals(scope)).toList());
    List<Type> near = inScope.isEmpty() ? seen(inModule) : inScope;
    return near.isEmpty() ? inCodebase(slot) : prevailing(near);
  }

  /**
   * What the others in its module were given, all together and as the most usual type of the
   * project.
   */
  public List<Type> typesFor(Slot.OfParameter slot) {
    List<Type> near =
        byModuleAndName.getOrDefault(inModule(slot), List.of()).stream()
            .map(observed)
            .distinct()
            .toList();
    return Stream.concat(Stream.of(Types.union(near)), inCodebase(slot).stream())
        .filter(type -> !PartialTypes.isBlank(type))
        .toList();
  }

  private Optional<Type> inCodebase(Slot.OfParameter slot) {
    return inCodebase.computeIfAbsent(
        slot.parameter().name(), key -> prevailing(seen(byName.getOrDefault(key, List.of()))));
  }

  private static QualifiedName inModule(Slot.OfParameter slot) {
    return slot.routine().module().name().member(slot.parameter().name());
  }

  private List<Type> seen(List<Slot.OfParameter> slots) {
    return slots.stream()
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
