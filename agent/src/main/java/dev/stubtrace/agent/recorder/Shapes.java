package dev.stubtrace.agent.recorder;

import static dev.stubtrace.agent.recorder.Identity.isNone;
import static dev.stubtrace.agent.recorder.Identity.same;

import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.Shape;
import dev.stubtrace.tracer.store.KeyDigests;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.python.core.Py;
import org.python.core.PyBoolean;
import org.python.core.PyDictionary;
import org.python.core.PyObject;
import org.python.core.PyTuple;
import org.python.core.PyTupleDerived;
import org.python.core.PyType;

/** Describes values. It reads Java fields only, so it never runs the program's code. */
final class Shapes {
  private static final int MAX_DEPTH = 5;
  private static final int MAX_CONTAINERS = 200;
  private static final int MAX_TUPLE_ITEMS = 10;
  private static final int MAX_KEYS = 64;

  private final Vocabulary vocabulary;
  private final ClassDescriber classes;
  private final Callables callables;

  Shapes(Vocabulary vocabulary, ClassDescriber classes, Callables callables) {
    this.vocabulary = vocabulary;
    this.classes = classes;
    this.callables = callables;
  }

  Shape of(@Nullable PyObject value) {
    return of(value, instance -> {});
  }

  /** Also hands over each instance that it meets, for a look at its attributes. */
  Shape of(@Nullable PyObject value, Consumer<PyObject> instances) {
    return new Look(instances).at(value, 0);
  }

  private static boolean isMock(ClassRef type) {
    return type.lineage()
        .anyMatch(
            each -> each.qualname().equals("NonCallableMock") && each.module().endsWith("mock"));
  }

  /** A subclass of tuple whose items are fields. */
  private static boolean isRecord(PyObject value) {
    PyType type = value.getType();
    return value instanceof PyTuple
        && !same(type, PyTuple.TYPE)
        && (!(value instanceof PyTupleDerived) || type.lookup("_fields") != null);
  }

  /** One look at one value, which opens only so many containers. */
  private final class Look {
    private final Consumer<PyObject> instances;
    private int containersLeft = MAX_CONTAINERS;

    Look(Consumer<PyObject> instances) {
      this.instances = instances;
    }

    Shape at(@Nullable PyObject value, int depth) {
      if (value == null || depth > MAX_DEPTH) {
        return Shape.UNSEEN;
      }
      if (isNone(value)) {
        return Shape.NONE;
      }
      if (value instanceof PyBoolean flag) {
        return new Shape.Bool(flag.getBooleanValue());
      }
      String module = Modules.nameOf(value);
      if (module != null) {
        return new Shape.Module(module);
      }
      if (ClassDescriber.isClass(value)) {
        return new Shape.ClassObject(classes.describe(value));
      }
      Shape callable = callables.shapeOf(value);
      return callable != null ? callable : instance(value, depth);
    }

    private Shape instance(PyObject value, int depth) {
      ClassRef type = classes.of(value);
      if (type.ancestors().size() > 1 && isMock(type)) {
        PyObject spec = Namespaces.get(Namespaces.of(value), "_spec_class");
        return new Shape.Mock(
            spec != null && ClassDescriber.isClass(spec) ? classes.describe(spec) : null);
      }
      instances.accept(value);
      List<List<PyObject>> contents = isRecord(value) ? List.of() : Contents.of(value);
      if (contents.isEmpty()) {
        return new Shape.Instance(type);
      }
      if (containersLeft-- <= 0) {
        return Shape.UNSEEN;
      }
      if (same(value.getType(), PyTuple.TYPE) && ((PyTuple) value).size() <= MAX_TUPLE_ITEMS) {
        return new Shape.Tuple(all(Arrays.asList(((PyTuple) value).getArray()), depth + 1));
      }
      Shape keyed = same(value.getType(), PyDictionary.TYPE) ? keyedDict(value, type, depth) : null;
      return keyed != null
          ? keyed
          : new Shape.Container(type, contents.stream().map(part -> all(part, depth + 1)).toList());
    }

    private Shape.@Nullable KeyedDict keyedDict(PyObject dict, ClassRef type, int depth) {
      Map<?, PyObject> table = Namespaces.table(dict);
      SortedMap<String, PyObject> values = new TreeMap<>();
      List<Shape> keys = new ArrayList<>();
      for (Map.Entry<?, PyObject> entry : table.entrySet()) {
        String key = Namespaces.asText(entry.getKey());
        if (key == null || !vocabulary.isKey(key) || keys.size() == MAX_KEYS) {
          return null;
        }
        values.put(key, entry.getValue());
        keys.add(at(entry.getKey() instanceof PyObject text ? text : Py.EmptyString, depth + 1));
      }
      List<Shape.Entry> entries = new ArrayList<>();
      values.forEach(
          (key, value) -> entries.add(new Shape.Entry(KeyDigests.of(key), at(value, depth + 1))));
      var plain =
          new Shape.Container(
              type, List.of(keys, entries.stream().map(Shape.Entry::value).toList()));
      return entries.isEmpty() ? null : new Shape.KeyedDict(plain, entries);
    }

    private List<Shape> all(List<PyObject> values, int depth) {
      List<Shape> shapes = new ArrayList<>();
      values.forEach(value -> shapes.add(at(value, depth)));
      return shapes;
    }
  }
}
