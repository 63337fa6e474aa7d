package dev.stubtrace.agent.recorder;

import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import javax.script.ScriptContext;
import org.python.core.Py;
import org.python.core.PyObject;

/**
 * Reads the globals of a script that runs through JSR-223. They are the host's bindings, and no
 * dict.
 */
final class ScriptScopes {
  private ScriptScopes() {}

  /** By name, since a runtime may lack the module {@code java.scripting}. */
  static boolean isScope(PyObject namespace) {
    return namespace.getClass().getName().equals("org.python.jsr223.PyScriptEngineScope");
  }

  static Map<String, PyObject> table(PyObject scope) {
    ScriptContext context =
        new HiddenField(scope.getClass(), "context").read(scope, ScriptContext.class);
    Map<String, PyObject> table = new HashMap<>();
    try {
      context.getScopes().stream()
          .flatMap(level -> Stream.ofNullable(context.getBindings(level)))
          .forEach(
              bindings ->
                  bindings.forEach((name, value) -> table.putIfAbsent(name, Py.java2py(value))));
    } catch (ConcurrentModificationException changedByTheHost) {
      return table;
    }
    return table;
  }
}
