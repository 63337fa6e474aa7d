package dev.stubtrace.agent.recorder;

import static dev.stubtrace.agent.recorder.Identity.isNone;
import static dev.stubtrace.agent.recorder.Identity.same;

import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.Lookup;
import dev.stubtrace.tracer.model.Origin;
import org.python.core.PyObject;
import org.python.core.PyType;

/** Records the values that pass through the descriptors of traced classes. */
final class DescriptorRecorder {
  private final Vocabulary vocabulary;
  private final ClassDescriber classes;
  private final Shapes shapes;
  private final Journal journal;

  DescriptorRecorder(
      Vocabulary vocabulary, ClassDescriber classes, Shapes shapes, Journal journal) {
    this.vocabulary = vocabulary;
    this.classes = classes;
    this.shapes = shapes;
    this.journal = journal;
  }

  static boolean isHook(String method) {
    return method.endsWith(".__get__") || method.endsWith(".__set__");
  }

  /** Takes a call of {@code __get__} or {@code __set__} that has returned. */
  void record(String method, PyObject[] arguments, PyObject result) {
    if (arguments.length != 3) {
      return;
    } else if (method.endsWith("__set__")) {
      record(arguments[0], arguments[1].fastGetClass(), Lookup.Way.ASSIGNED, arguments[2]);
    } else if (isNone(arguments[1])) {
      record(arguments[0], arguments[2], Lookup.Way.CLASS, result);
    } else {
      record(arguments[0], arguments[1].fastGetClass(), Lookup.Way.INSTANCE, result);
    }
  }

  private void record(PyObject descriptor, PyObject type, Lookup.Way way, PyObject value) {
    for (PyObject base :
        type instanceof PyType known ? known.getMro().getArray() : new PyObject[0]) {
      ClassRef owner = classes.describe(base);
      if (owner.origin() == Origin.TRACED) {
        Namespaces.forEach(
            Namespaces.of(base),
            Integer.MAX_VALUE,
            (name, member) -> {
              if (same(member, descriptor) && vocabulary.isName(name)) {
                journal.add(
                    new Lookup(owner.module(), owner.qualname(), name, way, shapes.of(value)));
              }
            });
      }
    }
  }
}
