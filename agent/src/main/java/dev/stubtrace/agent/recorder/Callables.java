package dev.stubtrace.agent.recorder;

import static dev.stubtrace.agent.recorder.Identity.isNone;

import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.FunctionRef;
import dev.stubtrace.tracer.model.Shape;
import org.jspecify.annotations.Nullable;
import org.python.core.PyBuiltinCallable;
import org.python.core.PyCode;
import org.python.core.PyFunction;
import org.python.core.PyGenerator;
import org.python.core.PyMethod;
import org.python.core.PyMethodDescr;
import org.python.core.PyObject;
import org.python.core.PyReflectedFunction;

/** Describes functions, methods and generators. */
final class Callables {
  private static final HiddenField GENERATOR_CODE = new HiddenField(PyGenerator.class, "gi_code");
  private static final HiddenField BUILTIN_INFO = new HiddenField(PyBuiltinCallable.class, "info");

  private final Sources sources;
  private final ClassDescriber classes;

  Callables(Sources sources, ClassDescriber classes) {
    this.sources = sources;
    this.classes = classes;
  }

  /** Null for any other value. */
  @Nullable Shape shapeOf(PyObject value) {
    if (value instanceof PyGenerator) {
      FunctionRef function = wanted(GENERATOR_CODE.read(value, PyCode.class));
      return new Shape.Resumable(Shape.Resumable.Kind.GENERATOR, function);
    }
    if (value instanceof PyMethod method) {
      boolean bound = method.__self__ != null && !isNone(method.__self__);
      return function(method.__func__, method.im_class, bound);
    }
    if (value instanceof PyMethodDescr descriptor) {
      return foreignMethod(descriptor.getObjClass(), descriptor.getName(), false);
    }
    return value instanceof PyBuiltinCallable builtin
        ? builtin(builtin)
        : function(value, null, false);
  }

  private @Nullable Shape function(PyObject value, @Nullable PyObject owner, boolean bound) {
    if (value instanceof PyFunction function) {
      FunctionRef traced = wanted(function.__code__);
      return traced != null
          ? new Shape.Function(traced, bound)
          : foreign(owner, function.__module__, function.__name__, bound);
    }
    return value instanceof PyReflectedFunction method
        ? foreign(owner, method.__module__, method.__name__, bound)
        : null;
  }

  private Shape builtin(PyBuiltinCallable builtin) {
    String name = BUILTIN_INFO.read(builtin, PyBuiltinCallable.Info.class).getName();
    PyObject receiver = builtin.getSelf();
    if (receiver == null || isNone(receiver)) {
      return foreign(null, builtin.getModule(), name, false);
    }
    return foreignMethod(
        ClassDescriber.isClass(receiver) ? receiver : receiver.getType(), name, true);
  }

  private Shape foreign(
      @Nullable PyObject owner, @Nullable PyObject module, String name, boolean bound) {
    if (owner != null && ClassDescriber.isClass(owner)) {
      return foreignMethod(owner, name, bound);
    }
    return new Shape.ForeignFunction(
        ClassDescriber.moduleName(Namespaces.asText(module)), name, bound);
  }

  private Shape foreignMethod(PyObject owner, String name, boolean bound) {
    ClassRef type = classes.describe(owner);
    return new Shape.ForeignFunction(type.module(), type.qualname() + "." + name, bound);
  }

  private @Nullable FunctionRef wanted(@Nullable PyCode code) {
    SourceFunction function = sources.function(code);
    if (function == null) {
      return null;
    }
    function.want();
    return function.ref();
  }
}
