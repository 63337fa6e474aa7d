package dev.stubtrace.stubgen.javaclass;

import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EventListener;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The properties and the events that Jython derives from the names of methods. */
final class BeanProperties {
  private static final Pattern ACCESSOR = Pattern.compile("(get|is|set)(.+)");

  private BeanProperties() {}

  static Map<String, JavaMember.Property> of(List<Method> methods, JavaTypes types) {
    Map<String, Method> getters = new HashMap<>();
    Map<String, List<Method>> setters = new HashMap<>();
    Map<String, JavaMember.Property> found = new TreeMap<>();
    for (Method method : methods.stream().filter(BeanProperties::mayBeAccessor).toList()) {
      Matcher name = ACCESSOR.matcher(method.getName());
      if (addsListener(method)) {
        Stream.of(method.getParameterTypes()[0].getMethods())
            .filter(
                event ->
                    !Modifier.isStatic(event.getModifiers())
                        && event.getDeclaringClass().isInterface())
            .sorted(Comparator.comparing(Method::toString))
            .forEach(
                event ->
                    found.putIfAbsent(
                        event.getName(),
                        new JavaMember.Property(Types.ANY, types.implementing(event))));
      } else if (name.matches() && name.group(1).equals("set") && method.getParameterCount() == 1) {
        setters
            .computeIfAbsent(decapitalized(name.group(2)), unused -> new ArrayList<>())
            .add(method);
      } else if (name.matches()
          && method.getParameterCount() == 0
          && (name.group(1).equals("get")
              || (name.group(1).equals("is") && method.getReturnType() == boolean.class))) {
        getters.putIfAbsent(decapitalized(name.group(2)), method);
      }
    }
    Stream.concat(getters.keySet().stream(), setters.keySet().stream())
        .distinct()
        .forEach(
            name -> {
              Method getter = getters.get(name);
              Type assigned =
                  Types.union(
                      setters.getOrDefault(name, List.of()).stream()
                          .map(
                              setter ->
                                  assignable(
                                      setter.getGenericParameterTypes()[0],
                                      setter.getParameterTypes()[0],
                                      types))
                          .toList());
              found.put(
                  name,
                  new JavaMember.Property(
                      getter == null ? Types.ANY : types.value(getter.getGenericReturnType()),
                      assigned instanceof Type.Never ? null : JavaSignatures.absorbed(assigned)));
            });
    return found;
  }

  /** A tuple is taken as the arguments of a constructor: {@code size = (10, 10)}. */
  private static Type assignable(java.lang.reflect.Type type, Class<?> raw, JavaTypes types) {
    Type value = types.parameter(type);
    boolean isMade =
        value instanceof Type.Instance
            && !JavaTypes.isConverted(raw)
            && !Modifier.isAbstract(raw.getModifiers());
    return raw.isPrimitive()
        ? value
        : JavaSignatures.orNone(
            isMade ? Types.union(value, Types.variadicTuple(Types.ANY)) : value);
  }

  private static boolean mayBeAccessor(Method method) {
    return !Modifier.isStatic(method.getModifiers())
        && Modifier.isPublic(method.getModifiers())
        && method.getTypeParameters().length == 0;
  }

  private static boolean addsListener(Method method) {
    return method.getName().matches("(add|set).*Listener")
        && method.getParameterCount() == 1
        && method.getReturnType() == void.class
        && EventListener.class.isAssignableFrom(method.getParameterTypes()[0]);
  }

  /** {@code URL} stays as it is. */
  private static String decapitalized(String name) {
    return name.length() > 1 && Character.isUpperCase(name.charAt(1))
        ? name
        : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }
}
