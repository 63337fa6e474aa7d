package dev.stubtrace.inferrer.observation;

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
import dev.stubtrace.tracer.model.Lookup;
import dev.stubtrace.tracer.model.Python2Text;
import dev.stubtrace.tracer.model.RecordedInterface;
import dev.stubtrace.tracer.model.Shape;
import dev.stubtrace.tracer.model.Trace;
import dev.stubtrace.tracer.model.Variable;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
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
  private final Set<Slot> withUnicode = new HashSet<>();
  private final Map<Slot.OfVariable, Type> joined = new LinkedHashMap<>();
  private final Map<String, Map<String, Set<Type>>> ofUnnameable = new HashMap<>();

  ObservedVariables(
      Codebase codebase,
      Trace trace,
      Algebra algebra,
      ClassNames names,
      ShapeTypes shapes,
      Set<Slot.OfVariable> descriptors) {
    Map<Slot.OfVariable, Set<Type>> values = new LinkedHashMap<>();
    for (Attribute attribute : trace.attributes()) {
      Type owner = names.instanceOf(attribute.owner());
      Type type = shapes.of(attribute.shape());
      Type previous = attribute.previous() == null ? Types.NEVER : shapes.of(attribute.previous());
      Optional<ClassInfo> info = algebra.classes().infoOf(owner);
      if (info.isPresent()) {
        Slot.OfVariable slot = codebase.attribute(info.get(), attribute.name());
        Shape plain = ObservedDescriptors.uninstrumented(attribute.shape());
        add(values, slot, descriptors.contains(slot) ? shapes.of(plain) : type);
        add(snapshots, slot, new Snapshot(info.get().name(), type, previous));
        noteUnicode(slot, attribute.shape());
      } else if (owner instanceof Type.Instance made) {
        add(values, new Slot.OfVariable(made.name().member(attribute.name())), type);
      } else if (owner instanceof Type.Opaque) {
        var byName =
            ofUnnameable.computeIfAbsent(attribute.owner().fullName(), key -> new TreeMap<>());
        add(byName, attribute.name(), type);
      }
    }
    for (String module : trace.modules()) {
      for (Variable variable : trace.variablesOf(module)) {
        Slot.OfVariable slot = slotOf(codebase, variable).orElse(null);
        if (slot != null
            && !descriptors.contains(slot)
            && !ObservedDescriptors.isSlot(variable.shape())) {
          add(values, slot, shapes.of(variable.shape()));
          noteUnicode(slot, variable.shape());
        }
      }
      RecordedInterface run = trace.interfaceOf(module);
      for (String name : run.servedNames()) {
        Type served = shapes.ofAll(run.lookedUp("", name, Lookup.Way.MODULE));
        add(values, new Slot.OfVariable(new QualifiedName(module, name)), served);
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

  boolean heldUnicode(Slot slot) {
    return withUnicode.contains(slot);
  }

  private void noteUnicode(Slot slot, Shape value) {
    if (Python2Text.UNICODE.isKindOf(value)) {
      withUnicode.add(slot);
    }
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
    if (!codebase.holds(scope) || variable.scope().equals(RecordedInterface.INJECTED)) {
      return Optional.empty();
    }
    Optional<Slot.OfVariable> own = Optional.of(new Slot.OfVariable(scope.member(variable.name())));
    if (variable.scope().isEmpty()) {
      return own.filter(unused -> isModuleVariable(codebase, variable));
    }
    Optional<ClassInfo> owner = codebase.program().classInfo(scope);
    return owner.isEmpty()
        ? own
        : owner
            .filter(info -> isClassVariable(info, variable))
            .map(info -> codebase.attribute(info, variable.name()));
  }

  /** A function, a class or an import is none. A name that the source lacks was made by the run. */
  private static boolean isModuleVariable(Codebase codebase, Variable variable) {
    Program program = codebase.program();
    return program
        .module(variable.module())
        .flatMap(module -> module.symbol(variable.name()))
        .map(
            symbol ->
                symbol.declaration() instanceof Declaration.OfVariable
                    || codebase.isReplaced(symbol))
        .orElseGet(() -> program.resolve(variable.module(), variable.name()).isEmpty());
  }

  /**
   * A subclass may put a method where its base has a variable. A test may patch one in for a while.
   */
  private static boolean isClassVariable(ClassInfo info, Variable variable) {
    return info.ownMember(variable.name())
        .map(
            symbol ->
                symbol.declaration() instanceof Declaration.OfVariable && !symbol.isInstanceOnly())
        .orElseGet(
            () ->
                variable.moment() == Variable.Moment.IMPORT
                    && info.lookUp(variable.name()).isEmpty()
                    && info.ownFields().isEmpty());
  }

  private static <K, V> void add(Map<K, Set<V>> index, K key, V value) {
    index.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(value);
  }
}
