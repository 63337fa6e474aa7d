package dev.stubtrace.agent.recorder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.python.core.AbstractDict;
import org.python.core.BaseDictionaryView;
import org.python.core.BaseSet;
import org.python.core.Py;
import org.python.core.PyClassMethod;
import org.python.core.PyList;
import org.python.core.PyObject;
import org.python.core.PyProperty;
import org.python.core.PyStaticMethod;
import org.python.core.PyTuple;
import org.python.modules._collections.PyDeque;

/** Samples what Jython's built-in containers hold, straight from their storage. */
final class Contents {
  private static final int SAMPLES = 32;

  private static final HiddenField LIST_ITEMS = new HiddenField(PyList.class, "list");
  private static final HiddenField VIEWED_DICT =
      new HiddenField(BaseDictionaryView.class, "dvDict");
  private static final HiddenField DEQUE_HEAD = new HiddenField(PyDeque.class, "header");
  private static final HiddenField DEQUE_NEXT = new HiddenField(DEQUE_HEAD.type(), "right");
  private static final HiddenField DEQUE_ITEM = new HiddenField(DEQUE_HEAD.type(), "data");
  private static final HiddenField GETTER = new HiddenField(PyProperty.class, "fget");
  private static final HiddenField CLASS_METHOD = new HiddenField(PyClassMethod.class, "callable");
  private static final HiddenField STATIC_METHOD =
      new HiddenField(PyStaticMethod.class, "callable");

  private Contents() {}

  /** Some values for each type argument of a container; no list at all for anything else. */
  static List<List<PyObject>> of(PyObject value) {
    if (value instanceof AbstractDict) {
      return entries(Namespaces.table(value));
    }
    if (value instanceof BaseDictionaryView) {
      return entries(Namespaces.table(VIEWED_DICT.read(value, PyObject.class)));
    }
    if (value instanceof PyList) {
      return List.of(spread(LIST_ITEMS.read(value, List.class)));
    }
    if (value instanceof PyTuple tuple) {
      return List.of(spread(Arrays.asList(tuple.getArray())));
    }
    if (value instanceof BaseSet set) {
      return List.of(first(set.getSet()));
    }
    if (value instanceof PyDeque deque) {
      return List.of(firstOfDeque(deque));
    }
    PyObject function = wrappedFunction(value);
    return function == null ? List.of() : List.of(List.of(function));
  }

  private static @Nullable PyObject wrappedFunction(PyObject value) {
    if (value instanceof PyProperty) {
      return GETTER.read(value, PyObject.class);
    }
    if (value instanceof PyClassMethod) {
      return CLASS_METHOD.read(value, PyObject.class);
    }
    if (value instanceof PyStaticMethod) {
      return STATIC_METHOD.read(value, PyObject.class);
    }
    return null;
  }

  private static List<List<PyObject>> entries(Map<?, PyObject> table) {
    return List.of(first(table.keySet()), first(table.values()));
  }

  private static List<PyObject> first(Collection<?> items) {
    List<PyObject> samples = new ArrayList<>();
    for (Iterator<?> rest = items.iterator(); samples.size() < SAMPLES && rest.hasNext(); ) {
      samples.add(rest.next() instanceof PyObject item ? item : Py.EmptyString);
    }
    return samples;
  }

  /** Items from the first to the last, at even steps. */
  private static List<PyObject> spread(List<?> items) {
    List<PyObject> samples = new ArrayList<>();
    long last = items.size() - 1L;
    long count = Math.min(last + 1, SAMPLES);
    try {
      for (long i = 0; i < count; i++) {
        if (items.get((int) (i * last / Math.max(1, count - 1))) instanceof PyObject item) {
          samples.add(item);
        }
      }
    } catch (IndexOutOfBoundsException shortenedByAnotherThread) {
      return samples;
    }
    return samples;
  }

  private static List<PyObject> firstOfDeque(PyDeque deque) {
    List<PyObject> samples = new ArrayList<>();
    Object node = DEQUE_HEAD.read(deque, Object.class);
    while (samples.size() < SAMPLES) {
      node = DEQUE_NEXT.read(node, Object.class);
      // The ring closes at its head, which holds nothing.
      PyObject item = node == null ? null : DEQUE_ITEM.read(node, PyObject.class);
      if (item == null) {
        break;
      }
      samples.add(item);
    }
    return samples;
  }
}
