package dev.stubtrace.inferrer.observation;

import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.Origin;
import dev.stubtrace.tracer.model.Shape;
import dev.stubtrace.tracer.model.Trace;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Finds the instances of the project's own collection classes, wherever the run met them. */
final class CollectionInstances {
  private final Map<String, Set<Shape.Container>> byClass = new HashMap<>();
  private final Set<Shape> visited = Collections.newSetFromMap(new IdentityHashMap<>());

  private CollectionInstances() {}

  /** Each is listed under the dotted name of its class, and under those of its ancestors. */
  static Map<String, Set<Shape.Container>> byClass(Trace trace) {
    CollectionInstances found = new CollectionInstances();
    trace.forEachShape(found::visit);
    return found.byClass;
  }

  private void visit(Shape shape) {
    if (!visited.add(shape)) {
      return;
    } else if (shape instanceof Shape.Container container
        && container.type().origin() == Origin.TRACED) {
      for (ClassRef type : container.type().lineage().toList()) {
        byClass.computeIfAbsent(type.fullName(), name -> new TreeSet<>()).add(container);
      }
    }
    shape.parts().forEach(this::visit);
  }
}
