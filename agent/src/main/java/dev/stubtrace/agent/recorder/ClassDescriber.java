package dev.stubtrace.agent.recorder;

import static dev.stubtrace.agent.recorder.Identity.same;

import dev.stubtrace.tracer.model.ClassRef;
import dev.stubtrace.tracer.model.Origin;
import dev.stubtrace.tracer.model.TracedFile;
import java.io.Serializable;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.python.core.Py;
import org.python.core.PyClass;
import org.python.core.PyException;
import org.python.core.PyInstance;
import org.python.core.PyJavaType;
import org.python.core.PyObject;
import org.python.core.PyType;

/** Describes classes: new-style, old-style and Java. */
final class ClassDescriber {
  private static final String BUILTINS = "builtins";
  private static final Set<String> BUILTIN_MODULES = Set.of("__builtin__", "exceptions");

  private final Sources sources;
  private final ClassPathRecorder classPath;
  private final WeakIdentityMap<PyObject, ClassRef> known = new WeakIdentityMap<>();

  ClassDescriber(Sources sources, ClassPathRecorder classPath) {
    this.classPath = classPath;
    this.sources = sources;
  }

  static boolean isClass(PyObject value) {
    return value instanceof PyType || value instanceof PyClass;
  }

  /** Builtins go under one module in every trace; other names stay those of Python 2. */
  static String moduleName(@Nullable String name) {
    return name == null || BUILTIN_MODULES.contains(name) ? BUILTINS : name;
  }

  /** The class of a value. */
  ClassRef of(PyObject value) {
    return describe(value instanceof PyInstance oldStyle ? oldStyle.instclass : value.getType());
  }

  ClassRef ofThrown(Throwable thrown) {
    if (thrown instanceof PyException exception) {
      return describe(isClass(exception.type) ? exception.type : Py.BaseException);
    }
    // Jython turns the first into a RuntimeError only after the frame has been left.
    return describe(
        thrown instanceof StackOverflowError
            ? Py.RuntimeError
            : PyType.fromClass(thrown.getClass()));
  }

  ClassRef describe(PyObject type) {
    ClassRef described = known.get(type);
    if (described == null) {
      List<ClassRef> ancestors = ancestorsOf(type).stream().map(this::describe).toList();
      Class<?> java = javaClass(type);
      described = java != null ? describeJava(java, ancestors) : describePython(type, ancestors);
      known.put(type, described);
    }
    return described;
  }

  private static List<PyObject> ancestorsOf(PyObject type) {
    List<PyObject> lineage = new ArrayList<>();
    if (type instanceof PyType newStyle) {
      lineage.addAll(Arrays.asList(newStyle.getMro().getArray()));
    } else {
      addDepthFirst(type, lineage);
      lineage.add(PyObject.TYPE);
    }
    // A dynamic proxy is its interfaces.
    lineage.removeIf(
        ancestor ->
            same(ancestor, type)
                || isGeneratedProxy(ancestor)
                || javaClass(ancestor) == Proxy.class);
    Class<?> java = javaClass(type);
    if (java != null && Proxy.isProxyClass(java)) {
      lineage.removeIf(ancestor -> javaClass(ancestor) == Serializable.class);
    }
    return lineage;
  }

  private static void addDepthFirst(PyObject type, List<PyObject> lineage) {
    if (type instanceof PyClass oldStyle && lineage.stream().noneMatch(seen -> same(seen, type))) {
      lineage.add(type);
      for (PyObject base : oldStyle.__bases__.getArray()) {
        addDepthFirst(base, lineage);
      }
    }
  }

  /** Jython puts a class of its own making between a Python class and its Java bases. */
  private static boolean isGeneratedProxy(PyObject type) {
    return type instanceof PyJavaType java && java.fastGetName().startsWith("org.python.proxies.");
  }

  /** Null for a Python class, also for one that Jython implements in Java. */
  private static @Nullable Class<?> javaClass(PyObject type) {
    Class<?> java = type instanceof PyJavaType reflected ? reflected.getProxyType() : null;
    return java == null || java.getName().startsWith("org.python.") ? null : java;
  }

  private ClassRef describeJava(Class<?> java, List<ClassRef> ancestors) {
    if (Proxy.isProxyClass(java)) {
      return new ClassRef("jdk.proxy", "Proxy", null, Origin.JAVA, false, ancestors);
    }
    classPath.recordSourceOf(java);
    String javaPackage = java.getPackageName();
    // The name of a lambda's class ends in an address.
    String name = java.getName().replaceFirst("\\$\\$Lambda.*", "\\$Lambda");
    String qualname = name.substring(javaPackage.isEmpty() ? 0 : javaPackage.length() + 1);
    boolean importable =
        Modifier.isPublic(java.getModifiers())
            && !javaPackage.isEmpty()
            && java.getModule().isExported(javaPackage);
    String module = javaPackage.isEmpty() ? qualname : javaPackage;
    return new ClassRef(
        module, qualname.replace('$', '.'), null, Origin.JAVA, importable, ancestors);
  }

  private ClassRef describePython(PyObject type, List<ClassRef> ancestors) {
    String name = type instanceof PyClass oldStyle ? oldStyle.__name__ : ((PyType) type).getName();
    String module =
        Namespaces.asText(
            type instanceof PyType newStyle
                ? newStyle.getModule()
                : Namespaces.get(Namespaces.of(type), "__module__"));
    Source source = module == null ? null : sources.ofClass(module, name);
    if (source != null) {
      return describeTraced(type, name, source, ancestors);
    }
    boolean importable =
        module != null
            && !module.equals("__main__")
            && same(Namespaces.get(Modules.namespace(module), name), type);
    return new ClassRef(
        moduleName(module), name.replace('$', '.'), null, Origin.ELSEWHERE, importable, ancestors);
  }

  private static ClassRef describeTraced(
      PyObject type, String name, Source source, List<ClassRef> ancestors) {
    PyObject globals = source.globals();
    List<String> declared = source.qualnamesOfClass(name);
    Optional<String> bound =
        Stream.concat(Stream.of(name), declared.stream())
            .filter(qualname -> same(Namespaces.follow(globals, qualname), type))
            .findFirst();
    // A decorator or a metaclass sees a class before its name is bound.
    Optional<String> unbound =
        declared.stream()
            .filter(qualname -> Namespaces.follow(globals, qualname) == null)
            .findFirst();
    Optional<String> place = bound.or(() -> unbound);
    boolean importable = place.filter(qualname -> !qualname.contains("<locals>")).isPresent();
    TracedFile file = source.file();
    return new ClassRef(
        file.module(), place.orElse(name), file.path(), file.origin(), importable, ancestors);
  }
}
