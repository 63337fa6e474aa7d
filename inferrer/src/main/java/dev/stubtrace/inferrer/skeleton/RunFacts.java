package dev.stubtrace.inferrer.skeleton;

import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.fingerprint.Outline;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.tracer.model.Attribute;
import dev.stubtrace.tracer.model.Shape;
import dev.stubtrace.tracer.model.Trace;
import dev.stubtrace.tracer.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the run showed of the namespaces of one module. */
final class RunFacts {
  private final Trace trace;
  private final ModuleScope module;
  private final Map<String, Map<String, List<Shape>>> namespaces = new HashMap<>();
  private final Outline outline;
  private @Nullable DynamicBindings dynamic;

  RunFacts(Trace trace, ModuleScope module, Outline outline) {
    this.outline = outline;
    this.trace = trace;
    this.module = module;
    for (Variable variable : trace.variablesOf(module.file().name())) {
      if (variable.moment() == Variable.Moment.IMPORT) {
        namespaces
            .computeIfAbsent(variable.scope(), unused -> new TreeMap<>())
            .computeIfAbsent(variable.name(), unused -> new ArrayList<>())
            .add(variable.shape());
      }
    }
  }

  /** The names of a class, or for the empty qualname of the module, sorted. */
  Map<String, List<Shape>> namespace(String qualname) {
    return namespaces.getOrDefault(qualname, Map.of());
  }

  /** Whether the source, as it is now, can have made a name that it does not declare. */
  boolean mayBind(String name) {
    if (dynamic == null) {
      dynamic = new DynamicBindings(module);
    }
    return dynamic.mayBind(name);
  }

  /** The attributes seen on instances of this very class, sorted. */
  List<String> attributes(QualifiedName type) {
    return trace.attributesOf(type.module(), type.qualname()).stream()
        .filter(seen -> seen.owner().fullName().equals(type.toString()))
        .map(Attribute::name)
        .distinct()
        .toList();
  }

  /** Whether a value is the function that this statement defines, or a descriptor around it. */
  boolean isDefinedBy(Shape value, Stmt.FunctionDef node) {
    if (value instanceof Shape.Container wrapper) {
      return wrapper.arguments().stream()
          .flatMap(List::stream)
          .anyMatch(one -> isDefinedBy(one, node));
    }
    if (!(value instanceof Shape.Function function)) {
      return false;
    }

    return outline.of(node).fingerprint().equals(function.function().fingerprint());
  }
}
