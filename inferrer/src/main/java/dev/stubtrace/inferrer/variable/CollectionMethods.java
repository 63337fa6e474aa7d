package dev.stubtrace.inferrer.variable;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Overrides;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.ClassParameter;
import dev.stubtrace.inferrer.constraint.ProbeBindings;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Reads the methods with which a class implements a standard collection. Typeshed says which of
 * their parameters and results are its content, however the class stores that.
 */
record CollectionMethods(Evidence evidence, ClassInfo info) {
  /**
   * One for each type parameter of the base. Empty unless the class takes them all in and asks
   * nothing of them, whatever its tests put into one instance.
   */
  List<ClassParameter> freeContentOf(ClassInfo base) {
    Map<Probe, Type> declared = declaredBy(base.selfType());
    List<ClassParameter> content = new ArrayList<>();
    for (Type.Variable variable : base.typeParameters()) {
      Set<Probe> probes = new LinkedHashSet<>(declared.keySet());
      probes.removeIf(probe -> !variable.equals(declared.get(probe)));
      if (probes.stream().noneMatch(Probe::isInParameter)
          || !probes.stream().allMatch(this::isFree)) {
        return List.of();
      }
      probes.removeIf(probe -> !probe.isInParameter());
      Set<Probe> all = new ContentParameters(evidence, info).including(probes);
      content.add(new ClassParameter(all, reason(), new ClassParameter.Delegated()));
    }
    return content;
  }

  /** Gives the methods the types that the base has in its type parameters. */
  ProbeBindings addTo(ProbeBindings known, Type.Instance base) {
    ProbeBindings bindings = known;
    for (Map.Entry<Probe, Type> slot : declaredBy(base).entrySet()) {
      Type type = slot.getValue();
      if (!type.variables().isEmpty() || type instanceof Type.Any) {
        bindings = bindings.with(List.of(slot.getKey()), type, reason(), evidence.constraints());
      }
    }
    return bindings;
  }

  /** A class that converts its values, or has keys of its own, holds only those. */
  private boolean isFree(Probe probe) {
    if (!probe.isInParameter()) {
      Type result = evidence.resultOf(probe.routine());
      return result.hasSymbolic() || result.isDynamic() || PartialTypes.isBlank(result);
    }
    return evidence.usesOf(probe).stream()
            .noneMatch(use -> use.restrictsType() || use.constraint().isClassTest())
        && evidence.constraints().flowsInto(probe.root()).stream()
            .noneMatch(flow -> flow.type() instanceof Type.Literal);
  }

  /** The types that the base declares for the parameters and the results of the class's methods. */
  private Map<Probe, Type> declaredBy(Type.Instance base) {
    Map<Probe, Type> declared = new LinkedHashMap<>();
    for (Routine method : evidence.codebase().methodsOf(info)) {
      evidence
          .program()
          .member(base, method.name())
          .filter(member -> Overrides.mustFitBase(method) && !method.header().takesClass())
          .map(member -> member.type().signatures())
          .filter(overloads -> !overloads.isEmpty())
          .map(overloads -> matched(method, overloads.get(overloads.size() - 1), base))
          .ifPresent(declared::putAll);
    }
    return declared;
  }

  /**
   * The last overload takes most, as {@code pop(key, default)} does. Its own type variables become
   * Any, since no one signature with them overrides all the overloads.
   */
  private static Map<Probe, Type> matched(Routine method, Signature last, Type.Instance base) {
    UnaryOperator<Type> closed =
        part ->
            part instanceof Type.Variable && !base.variables().contains(part) ? Types.ANY : part;
    Map<Probe, Type> declared = new LinkedHashMap<>();
    for (Slot.OfParameter slot : method.arguments().toList()) {
      Overrides.counterpart(slot, last, 0)
          .map(index -> last.parameters().get(index).type().transform(closed))
          .ifPresent(type -> declared.put(Probe.of(slot), type));
    }
    // The copy of a dict is a plain one in typeshed, but an override gives its own class.
    if (!ClassHierarchy.bare(last.result()).equals(ClassHierarchy.bare(base))) {
      declared.put(Probe.of(new Slot.OfResult(method)), last.result().transform(closed));
    }
    return declared;
  }

  private Reason reason() {
    int line = evidence.codebase().methodsOf(info).get(0).line();
    return new Reason("generic-class", "it is a collection that asks nothing of its content", line);
  }
}
