package dev.stubtrace.inferrer.variable;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.constraint.ClassParameter;
import dev.stubtrace.inferrer.constraint.ProbeBindings;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Field;
import dev.stubtrace.python.type.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds what the type parameters of a class stand for, where its author has declared them but has
 * annotated no member with them. They go to the values that look most like the class's content.
 */
record WrittenParameters(Evidence evidence, ClassInfo info) {
  ProbeBindings addTo(ProbeBindings known) {
    List<Type.Variable> open =
        info.typeParameters().stream()
            .filter(one -> one.kind() == Type.Variable.Kind.TYPE_VAR && !isWritten(one))
            .toList();
    if (open.isEmpty() || info.isProtocol()) {
      return known;
    }
    List<ClassParameter> contents =
        new ArrayList<>(new HeldValues(evidence, info).likeliest(open.size()));
    ProbeBindings bindings = known;
    for (Type.Variable variable : open) {
      ClassParameter content =
          contents.stream().filter(one -> fits(one, variable)).findFirst().orElse(null);
      if (content != null) {
        contents.remove(content);
        bindings =
            bindings.with(content.probes(), variable, content.reason(), evidence.constraints());
      }
    }
    return bindings;
  }

  private boolean isWritten(Type.Variable variable) {
    List<Type> written = new ArrayList<>(info.ownFields().stream().map(Field::type).toList());
    for (Routine method : evidence.codebase().methodsOf(info)) {
      method.header().writtenParameters().forEach(one -> one.ifPresent(written::add));
      method.header().writtenResult().ifPresent(written::add);
    }
    return written.stream().anyMatch(type -> type.variables().contains(variable));
  }

  private boolean fits(ClassParameter content, Type.Variable variable) {
    return content.probes().stream()
        .map(evidence::typeOf)
        .map(PartialTypes::withoutNone)
        .allMatch(type -> evidence.program().isAssignable(type, variable.upperBound()));
  }
}
