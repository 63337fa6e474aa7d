package dev.stubtrace.agent.recorder;

import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.python.core.Py;
import org.python.core.PyClass;
import org.python.core.PyDictionary;
import org.python.core.PyInstance;
import org.python.core.PyObject;
import org.python.core.PyString;
import org.python.core.PyStringMap;

/** Reads the dicts of modules, classes and instances without calling any of their methods. */
final class Namespaces {
  private Namespaces() {}

  /** The table behind a dict. Jython's own namespaces hold their names as Java strings. */
  static Map<?, PyObject> table(@Nullable PyObject dict) {
    if (dict instanceof PyStringMap namespace) {
      return namespace.getMap();
    }
    if (dict instanceof PyDictionary plain) {
      return plain.getMap();
    }
    return dict != null && ScriptScopes.isScope(dict) ? ScriptScopes.table(dict) : Map.of();
  }

  /** The dict of a module, a class or an instance. */
  static @Nullable PyObject of(PyObject owner) {
    if (owner instanceof PyInstance instance) {
      return instance.__dict__;
    }
    return owner instanceof PyClass type ? type.__dict__ : owner.fastGetDict();
  }

  static @Nullable PyObject get(@Nullable PyObject dict, String name) {
    return table(dict).get(dict instanceof PyDictionary ? Py.newStringOrUnicode(name) : name);
  }

  static @Nullable String text(@Nullable PyObject dict, String name) {
    return asText(get(dict, name));
  }

  static @Nullable String asText(@Nullable Object value) {
    if (value instanceof PyString text) {
      return text.getString();
    }
    return value instanceof String text ? text : null;
  }

  /** Visits the entries whose keys are strings. */
  static void forEach(@Nullable PyObject dict, int limit, BiConsumer<String, PyObject> visitor) {
    int left = limit;
    for (Map.Entry<?, PyObject> entry : table(dict).entrySet()) {
      if (left-- == 0) {
        return;
      }
      String name = asText(entry.getKey());
      if (name != null) {
        visitor.accept(name, entry.getValue());
      }
    }
  }

  /** Follows a dotted name through classes, without descriptors or inheritance. */
  static @Nullable PyObject follow(@Nullable PyObject dict, String qualname) {
    PyObject found = null;
    for (String name : qualname.split("\\.", -1)) {
      found = get(found == null ? dict : of(found), name);
      if (found == null) {
        return null;
      }
    }
    return found;
  }
}
