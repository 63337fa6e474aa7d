package dev.stubtrace.inferrer.evidence;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.Widening;
import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.tracer.model.Attribute;
import dev.stubtrace.tracer.model.Trace;
import dev.stubtrace.tracer.model.Variable;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** What the run showed of module variables and attributes. */
public final class ObservedVariables {
  /**
   * One value of an attribute.
   *
   * @param owner the class of the instance
   * @param previous what the same instance held before, or Never
   */
  public record Snapshot(QualifiedName owner, Type type, Type previous) {}

  private final Map<Slot.OfVariable, Set<Snapshot>> snapshots = new HashMap<>();
  private final Map<Slot.OfVariable, Type> joined = new LinkedHashMap<>();
  private final Map<String, Map<String, Set<Type>>> ofUnnameable = new HashMap<>();

  ObservedVariables(
      Codebase codebase, Trace trace, Algebra algebra, ClassNames names, ShapeTypes shapes) {
    Map<Slot.OfVariable, Set<Type>> values = new LinkedHashMap<>();
    for (Attribute attribute : trace.attributes()) {
      Type owner = names.instanceOf(attribute.owner());
      Type type = shapes.of(attribute.shape());
      Type previous = attribute.previous() == null ? Types.NEVER : shapes.of(attribute.previous());
      Optional<ClassInfo> info = algebra.classes().infoOf(owner);
      if (info.isPresent()) {
        Slot.OfVariable slot = codebase.attribute(info.get(), attribute.name());
        add(values, slot, type);
        add(snapshots, slot, new Snapshot(info.get().name(), type, previous));
      } else if (owner instanceof Type.Opaque) {
        String className = attribute.owner().fullName();
        add(
            ofUnnameable.computeIfAbsent(className, key -> new TreeMap<>()),
            attribute.name(),
            type);
      }
    }
    for (String module : trace.modules()) {
      for (Variable variable : trace.variablesOf(module)) {
        slotOf(codebase, variable)
            .ifPresent(slot -> add(values, slot, shapes.of(variable.shape())));
      }
    }
    values.forEach((slot, types) -> joined.put(slot, Widening.bounded(algebra.join(types))));
  }

  public Set<Slot.OfVariable> slots() {
    return Collections.unmodifiableSet(joined.keySet());
  }

  /** Never if it was not seen. */
  public Type typeOf(Slot.OfVariable slot) {
    return joined.getOrDefault(slot, Types.NEVER);
  }

  public Set<Snapshot> snapshotsOf(Slot.OfVariable slot) {
    return snapshots.getOrDefault(slot, Set.of());
  }

  /** The attributes seen on the instances of an opaque class, by name. */
  public Map<String, Set<Type>> attributesOf(String dottedClassName) {
    return ofUnnameable.getOrDefault(dottedClassName, Map.of());
  }

  private static Optional<Slot.OfVariable> slotOf(Codebase codebase, Variable variable) {
    QualifiedName scope = new QualifiedName(variable.module(), variable.scope());
    if (!codebase.holds(scope)) {
      return Optional.empty();
    } else if (variable.scope().isEmpty()) {
      return isModuleVariable(codebase.program(), variable)
          ? Optional.of(new Slot.OfVariable(scope.member(variable.name())))
          : Optional.empty();
    }
    return codebase
        .program()
        .classInfo(scope)
        .filter(info -> isClassVariable(info, variable.name()))
        .map(info -> codebase.attribute(info, variable.name()));
  }

  /** A function, a class or an import is none. A name that the source lacks was made by the run. */
  private static boolean isModuleVariable(Program program, Variable variable) {
    return program
        .module(variable.module())
        .flatMap(module -> module.symbol(variable.name()))
        .map(symbol -> symbol.declaration() instanceof Declaration.OfVariable)
        .orElseGet(() -> program.resolve(variable.module(), variable.name()).isEmpty());
  }

  /** A subclass may put a method where its base has a variable, and a slot is a descriptor. */
  private static boolean isClassVariable(ClassInfo info, String name) {
    return info.ownMember(name)
        .filter(symbol -> symbol.declaration() instanceof Declaration.OfVariable)
        .filter(symbol -> !symbol.isInstanceOnly())
        .isPresent();
  }

  private static <K, V> void add(Map<K, Set<V>> index, K key, V value) {
    index.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(value);
  }
}
