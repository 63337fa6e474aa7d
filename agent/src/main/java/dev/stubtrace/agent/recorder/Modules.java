package dev.stubtrace.agent.recorder;

import static dev.stubtrace.agent.recorder.Identity.same;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.python.core.Py;
import org.python.core.PyJavaPackage;
import org.python.core.PyJavaType;
import org.python.core.PyModule;
import org.python.core.PyObject;
import org.python.core.PySystemState;
import org.python.core.PyType;

/** Recognizes modules. Jython makes them of Python files, Java packages and Java classes. */
final class Modules {
  private static final String BUILT_IN_PACKAGE = "org.python.modules.";

  private Modules() {}

  /** The name of a module; null for any other value. */
  static @Nullable String nameOf(PyObject value) {
    if (value instanceof PyModule module) {
      return Namespaces.text(module.__dict__, "__name__");
    }
    if (value instanceof PyJavaPackage javaPackage) {
      return javaPackage.__name__;
    }
    if (value instanceof PySystemState) {
      return "sys";
    }
    return value instanceof PyJavaType type ? builtInName(type) : null;
  }

  /** The name of the built-in module that a Java class implements, if it does. */
  static @Nullable String builtInName(PyType type) {
    if (!type.fastGetName().startsWith(BUILT_IN_PACKAGE)) {
      return null;
    }
    return Namespaces.table(Py.getSystemState().modules).entrySet().stream()
        .filter(entry -> same(entry.getValue(), type))
        .map(entry -> String.valueOf(Namespaces.asText(entry.getKey())))
        .min(Comparator.naturalOrder())
        .orElse(null);
  }

  /** The dict of a loaded module. */
  static @Nullable PyObject namespace(String name) {
    PyObject module = Namespaces.get(Py.getSystemState().modules, name);
    return module == null ? null : Namespaces.of(module);
  }
}
