package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.constraint.ClassParameter;
import dev.stubtrace.inferrer.constraint.GenericClass;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The type arguments of one instance of a generic class of the project. */
final class ClassArguments {
  private final Frame frame;
  private final Type receiver;
  private final GenericClass generic;

  ClassArguments(Frame frame, Type receiver) {
    this.frame = frame;
    this.receiver = receiver;
    this.generic =
        receiver instanceof Type.Instance instance && frame.codebase.holds(instance.name())
            ? frame.reading.solution().genericsOf(instance.name())
            : GenericClass.PLAIN;
  }

  boolean isGeneric() {
    return !generic.variables().isEmpty();
  }

  /** The type of a member, as this instance has it. */
  Type into(Type member) {
    Type own =
        member.variables().isEmpty() ? member : Probe.erase(member).substitute(writtenArguments());
    return generic.bindings().bound().isEmpty()
        ? own
        : Probe.replaceAll(own, probe -> valueOf(probe).orElse(probe));
  }

  private Map<Type.Variable, Type> writtenArguments() {
    Map<Type.Variable, Type> values = new HashMap<>();
    for (ClassInfo owner : frame.classes.infoOf(receiver).map(ClassInfo::mro).orElse(List.of())) {
      values.putAll(writtenFor(owner, receiver, frame.classes));
    }
    return values;
  }

  /** What an instance passes for the written type parameters of one of its classes. */
  static Map<Type.Variable, Type> writtenFor(
      ClassInfo owner, Type receiver, ClassHierarchy classes) {
    return classes.asAncestor(receiver, owner.name()).map(owner::bindings).orElse(Map.of());
  }

  /** Empty unless a probe stands for a type argument that this instance shows. */
  Optional<Type> valueOf(Type.Symbolic probe) {
    if (!generic.bindings().binds(Probe.of(probe))) {
      return Optional.empty();
    }
    Type bound = generic.bindings().applyTo(Probe.of(probe), probe.upperBound());
    Type value = bound.substitute(generic.argumentsOf((Type.Instance) receiver));
    return Optional.of(value)
        .filter(type -> type.variables().isEmpty() && !PartialTypes.isBlank(type));
  }

  /** The class with just those arguments that a call of one of its methods brings. */
  Type.Instance holding(Routine method, Map<Integer, Type> passed) {
    List<Type> arguments = new ArrayList<>();
    for (ClassParameter parameter : generic.sources()) {
      List<Type> values = new ArrayList<>();
      for (Probe probe : parameter.probes()) {
        if (probe.isInParameter()
            && probe.belongsTo(method)
            && passed.containsKey(probe.position())) {
          Type value = frame.parts.at(passed.get(probe.position()), probe.path());
          values.add(
              generic.bindings().coversNone(probe) ? value : PartialTypes.withoutNone(value));
        }
      }
      arguments.add(frame.algebra.join(values));
    }
    return new Type.Instance(((Type.Instance) receiver).name(), arguments);
  }
}
