package dev.stubtrace.inferrer.variable;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.constraint.ClassParameter;
import dev.stubtrace.inferrer.constraint.GenericClass;
import dev.stubtrace.inferrer.constraint.ProbeBindings;
import dev.stubtrace.inferrer.inferred.InferredClass;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Answers questions about the classes that inference has made generic. */
public record GenericClasses(Evidence evidence) {
  /** What the probes of a class and of its ancestors stand for inside it. */
  public ProbeBindings bindingsOf(ClassInfo info) {
    return genericOf(info).bindings();
  }

  /** The types that the variables of an ancestor have in a class. */
  public Map<Type.Variable, Type> argumentsOf(ClassInfo ancestor, ClassInfo info) {
    GenericClass base = genericOf(ancestor);
    Map<Type.Variable, Type> arguments = new HashMap<>();
    for (int i = 0; i < base.variables().size(); i++) {
      Probe any = base.sources().get(i).probes().iterator().next();
      arguments.put(base.variables().get(i), bindingsOf(info).of(any).orElse(Types.UNKNOWN));
    }
    return arguments;
  }

  /** A class as the inferred base that leads to an ancestor, or else as itself. */
  public Type.Instance asAncestor(ClassInfo info, ClassInfo ancestor) {
    return info.mro().stream()
        .flatMap(
            one ->
                genericOf(one).bases().stream()
                    .map(base -> (Type.Instance) base.substitute(argumentsOf(one, info))))
        .filter(base -> !evidence.codebase().holds(base.name()))
        .filter(base -> evidence.algebra().classes().derives(base, ancestor.name()))
        .findFirst()
        .orElseGet(info::selfType);
  }

  /** {@code present} puts a type into its final form. */
  public Map<QualifiedName, InferredClass> inferredClasses(UnaryOperator<Type> present) {
    Map<QualifiedName, InferredClass> classes = new HashMap<>();
    for (ClassInfo info : evidence.codebase().classes()) {
      GenericClass generic = genericOf(info);
      if (!generic.variables().isEmpty() || !generic.bases().isEmpty()) {
        List<Type.Variable> variables =
            generic.variables().stream().map(one -> (Type.Variable) present.apply(one)).toList();
        List<Reason> reasons = generic.sources().stream().map(ClassParameter::reason).toList();
        classes.put(info.name(), new InferredClass(variables, generic.bases(), reasons));
      }
    }
    return classes;
  }

  private GenericClass genericOf(ClassInfo info) {
    return evidence.solution().genericsOf(info.name());
  }
}
