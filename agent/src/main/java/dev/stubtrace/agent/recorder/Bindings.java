package dev.stubtrace.agent.recorder;

import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.tracer.model.Origin;
import dev.stubtrace.tracer.model.Shape;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.python.core.PyBaseCode;
import org.python.core.PyFunction;
import org.python.core.PyObject;
import org.python.modules._functools.PyPartial;

/** Describes what a module or a class binds a name to, which a stub may have to spell out. */
final class Bindings {
  private final Vocabulary vocabulary;
  private final Shapes shapes;

  Bindings(Vocabulary vocabulary, Shapes shapes) {
    this.vocabulary = vocabulary;
    this.shapes = shapes;
  }

  Shape shapeOf(PyObject value) {
    if (value instanceof PyFunction function
        && function.__code__ instanceof PyBaseCode code
        && code.co_filename.startsWith("<")) {
      List<Shape.Parameter> parameters = parametersOf(function, code);
      if (parameters.stream().map(Shape.Parameter::name).allMatch(vocabulary::isName)) {
        return new Shape.Generated(parameters);
      }
    } else if (value instanceof PyPartial partial) {
      List<String> keywords = new ArrayList<>();
      Namespaces.forEach(
          partial.getKeywords(), Integer.MAX_VALUE, (name, unused) -> keywords.add(name));
      if (keywords.stream().allMatch(vocabulary::isName)) {
        return new Shape.Partial(
            shapes.of(partial.func), false, partial.getArgs().__len__(), keywords);
      }
    }
    return shapes.of(value);
  }

  /** The names that belong to a value's interface in this module; null for a value without any. */
  static @Nullable PyObject namespaceOwnedBy(
      PyObject value, Shape shape, String module, String qualname) {
    boolean isTopLevel = !qualname.contains(".");
    if (shape instanceof Shape.ClassObject inner) {
      boolean isMadeHere =
          isTopLevel && !inner.type().importable() && inner.type().origin() != Origin.JAVA;
      return isMadeHere || inner.type().fullName().equals(module + "." + qualname)
          ? Namespaces.of(value)
          : null;
    }
    return value instanceof PyFunction function
            && isTopLevel
            && module.equals(Namespaces.asText(function.__module__))
        ? function.__dict__
        : null;
  }

  private static List<Shape.Parameter> parametersOf(PyFunction function, PyBaseCode code) {
    List<Shape.Parameter> parameters = new ArrayList<>();
    int firstDefault =
        code.co_argcount - (function.__defaults__ == null ? 0 : function.__defaults__.length);
    for (int i = 0; i < code.co_argcount; i++) {
      parameters.add(
          new Shape.Parameter(
              code.co_varnames[i], ParameterNode.Kind.POSITIONAL_OR_KEYWORD, i >= firstDefault));
    }
    if (code.varargs) {
      parameters.add(
          new Shape.Parameter(
              code.co_varnames[parameters.size()], ParameterNode.Kind.VAR_POSITIONAL, false));
    }
    if (code.varkwargs) {
      parameters.add(
          new Shape.Parameter(
              code.co_varnames[parameters.size()], ParameterNode.Kind.VAR_KEYWORD, false));
    }
    return parameters;
  }
}
