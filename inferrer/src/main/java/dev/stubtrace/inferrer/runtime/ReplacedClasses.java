package dev.stubtrace.inferrer.runtime;

import dev.stubtrace.inferrer.code.Replacements;
import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import dev.stubtrace.tracer.model.Trace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The classes that a decorator replaced by an instance. Each gets a private name, in every stub.
 */
record ReplacedClasses(Set<QualifiedName> classes) {
  static ReplacedClasses of(Program program, Trace trace) {
    Set<QualifiedName> replaced =
        new HashSet<>(new Replacements(program, trace).in(trace.modules()));
    replaced.removeIf(name -> program.classInfo(name).isEmpty());
    return new ReplacedClasses(replaced);
  }

  List<Definition> in(String module, List<Definition> definitions) {
    if (classes.isEmpty()) {
      return definitions;
    }
    List<Definition> revised = new ArrayList<>();
    for (Definition definition : definitions) {
      QualifiedName name = new QualifiedName(module, definition.name());
      Definition renamed = withNewNames(definition);
      if (renamed instanceof Definition.ClassDef type && classes.contains(name)) {
        revised.add(type.withName(newName(name).qualname()));
        Annotation instance = Annotation.defined(Types.instance(newName(name)));
        revised.add(Definition.Variable.of(type.name(), instance));
      } else {
        revised.add(renamed);
      }
    }
    return revised;
  }

  private Definition withNewNames(Definition definition) {
    if (definition instanceof Definition.ClassDef type) {
      return type.mapMembers(this::withNewNames);
    } else if (definition instanceof Definition.Function function) {
      return function.mapHeaders(header -> header.map(this::withNewNames));
    }
    return definition instanceof Definition.Variable variable
        ? variable.withAnnotation(withNewNames(variable.annotation()))
        : definition;
  }

  private Annotation withNewNames(Annotation annotation) {
    return annotation.map(type -> type.transform(this::withNewName));
  }

  private Type withNewName(Type type) {
    if (type instanceof Type.Self self) {
      return new Type.Self((Type.Instance) withNewName(self.owner()));
    }
    return type instanceof Type.Instance instance && classes.contains(instance.name())
        ? new Type.Instance(newName(instance.name()), instance.arguments())
        : type;
  }

  private static QualifiedName newName(QualifiedName name) {
    return new QualifiedName(name.module(), "_" + name.qualname());
  }
}
