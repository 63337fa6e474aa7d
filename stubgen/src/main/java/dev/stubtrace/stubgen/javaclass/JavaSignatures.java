package dev.stubtrace.stubgen.javaclass;

import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Parameter.Kind;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.EventObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The signatures of Java's methods and constructors. */
final class JavaSignatures {
  private final ParameterNames names = new ParameterNames();
  private final Predicate<Method> isOverriddenInPython;

  JavaSignatures(Predicate<Method> isOverriddenInPython) {
    this.isOverriddenInPython = isOverriddenInPython;
  }

  Signature of(Executable executable, JavaTypes types) {
    List<String> named = names.of(executable);
    List<Parameter> parameters = new ArrayList<>();
    // The generic ones lack the outer instance that the constructor of an inner class takes.
    java.lang.reflect.Type[] declared =
        executable.getGenericParameterTypes().length == named.size()
            ? executable.getGenericParameterTypes()
            : executable.getParameterTypes();
    for (int i = 0; i < declared.length; i++) {
      Type type = types.parameter(declared[i]);
      parameters.add(
          executable.isVarArgs() && i == declared.length - 1
              ? new Parameter(
                  named.get(i),
                  Kind.VAR_POSITIONAL,
                  itemsOrArray(types.parameter(JavaTypes.componentOf(declared[i])), type),
                  false)
              : new Parameter(
                  named.get(i),
                  Kind.POSITIONAL_ONLY,
                  takesNone(executable, i) ? orNone(type) : type,
                  false));
    }
    return withoutLoneVariables(
            new Type.Callable(
                    new Signature(
                        parameters,
                        executable instanceof Method method ? resultOf(method, types) : Types.NONE))
                .transform(JavaSignatures::absorbed))
        .signatures()
        .get(0);
  }

  static Type orNone(Type type) {
    return type.isDynamic() || type instanceof Type.Variable ? type : Types.optional(type);
  }

  private static Type itemsOrArray(Type item, Type array) {
    return item.isDynamic() ? item : Types.union(item, array);
  }

  /**
   * Any reference may be null. But an override would then have to expect None too, so where Java
   * calls Python it is left out.
   */
  private boolean takesNone(Executable executable, int position) {
    Class<?> type = executable.getParameterTypes()[position];
    return !type.isPrimitive()
        && !EventObject.class.isAssignableFrom(type)
        && !(executable instanceof Method method && isOverriddenInPython.test(method));
  }

  /** A variable that stands in one place of a signature relates nothing. */
  static Type withoutLoneVariables(Type whole) {
    Map<Type.Variable, Type> erased = new HashMap<>();
    whole.variables().stream()
        .filter(JavaSubtypes::isOfMethod)
        .filter(
            variable ->
                whole.children().stream().filter(place -> place.contains(variable::equals)).count()
                    < 2)
        .forEach(variable -> erased.put(variable, Types.ANY));
    return erased.isEmpty()
        ? whole
        : withoutLoneVariables(whole.substitute(erased).transform(JavaSignatures::absorbed));
  }

  /** A union with Any is Any. */
  static Type absorbed(Type type) {
    return type instanceof Type.Union && type.alternatives().contains(Types.ANY) ? Types.ANY : type;
  }

  /** An override in Python may return whatever Jython can convert, None included. */
  private Type resultOf(Method method, JavaTypes types) {
    Type result = types.value(method.getGenericReturnType());
    return isOverriddenInPython.test(method) && !result.isDynamic()
        ? Types.union(result, Types.UNKNOWN)
        : result;
  }
}
