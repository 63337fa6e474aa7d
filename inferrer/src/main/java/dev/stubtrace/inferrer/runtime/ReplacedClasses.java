package dev.stubtrace.inferrer.runtime;

import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The classes that a decorator replaced by an instance. Each gets a private name, in every stub.
 */
final class ReplacedClasses {
  private final Set<QualifiedName> classes;

  ReplacedClasses(Program program, Set<QualifiedName> replaced) {
    this.classes =
        replaced.stream()
            .filter(name -> program.classInfo(name).isPresent())
            .collect(Collectors.toSet());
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
        revised.add(
            Definition.Variable.of(type.name(), Annotation.defined(Types.instance(newName(name)))));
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
