package dev.stubtrace.stubgen.javaclass;

import dev.stubtrace.python.type.QualifiedName;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Spells Java types as the Python types that Jython converts them from and to. */
final class JavaTypes {
  static final String UNKNOWN = "Incomplete";

  private static final Map<String, List<Class<?>>> CONVERTED =
      Map.of(
          "None", List.of(void.class),
          "bool", List.of(boolean.class, Boolean.class),
          "float", List.of(float.class, double.class, Float.class, Double.class),
          "str", List.of(char.class, Character.class, String.class),
          "int",
              List.of(
                  byte.class,
                  short.class,
                  int.class,
                  long.class,
                  Byte.class,
                  Short.class,
                  Integer.class,
                  Long.class,
                  java.math.BigInteger.class));

  private final String home;
  private final Consumer<QualifiedName> uses;

  /** Spells types for the stub of one package, and reports each class that it names. */
  JavaTypes(String home, Consumer<QualifiedName> uses) {
    this.home = home;
    this.uses = uses;
  }

  static QualifiedName nameOf(Class<?> type) {
    String javaPackage = type.getPackageName();
    return new QualifiedName(
        javaPackage, type.getCanonicalName().substring(javaPackage.length() + 1));
  }

  /** The class itself, never what Jython converts it to. */
  String reference(Class<?> type) {
    QualifiedName name = nameOf(type);
    uses.accept(name);
    return name.module().equals(home) ? name.qualname() : name.toString();
  }

  /** A supertype of a converted class, such as {@code Comparable}, may hold anything. */
  String value(Class<?> type) {
    boolean holdsConverted = false;
    for (Map.Entry<String, List<Class<?>>> entry : CONVERTED.entrySet()) {
      if (entry.getValue().contains(type)) {
        return entry.getKey();
      }
      holdsConverted |= entry.getValue().stream().anyMatch(type::isAssignableFrom);
    }
    boolean isClass = !type.isArray() && type != Class.class && JavaClassPath.isNameable(type);
    return isClass && !holdsConverted ? reference(type) : UNKNOWN;
  }

  /** Jython also takes a function for an interface, and a list or a dict for a collection. */
  String parameter(Class<?> type) {
    boolean isCollection =
        type == Map.class
            || (Iterable.class.isAssignableFrom(type)
                && type.getPackageName().matches("java\\.(util|lang)"));
    return type.isInterface() && (isCollection || hasOneAbstractMethod(type))
        ? UNKNOWN
        : value(type);
  }

  private static boolean hasOneAbstractMethod(Class<?> type) {
    return type.isAnnotationPresent(FunctionalInterface.class) || type.getMethods().length == 1;
  }
}
