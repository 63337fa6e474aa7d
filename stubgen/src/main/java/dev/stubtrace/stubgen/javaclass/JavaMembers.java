package dev.stubtrace.stubgen.javaclass;

import dev.stubtrace.python.syntax.Identifiers;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The members of a Java class as lines of a stub. The overloads of a method become one signature
 * that takes what any of them takes, since Java's would overlap once their types are Python's.
 */
final class JavaMembers {
  private static final Set<String> NEEDED_BY_ANNOTATIONS = Set.of("bool", "java", "str", "typing");
  private static final Pattern GETTER = Pattern.compile("(?:get|is)(\\p{Lu})(?!\\p{Lu})(.*)");
  private static final String SIZED = "def __len__(self) -> int: ...";
  private static final String ITERABLE = "def __iter__(self) -> typing.Iterator[Incomplete]: ...";
  private static final String CONTAINER = "def __contains__(self, item: object, /) -> bool: ...";
  private static final String READABLE =
      "def __getitem__(self, key: Incomplete, /) -> Incomplete: ...";
  private static final String WRITABLE =
      "def __setitem__(self, key: Incomplete, value: Incomplete, /) -> None: ...";

  /** What Jython adds so that Java's collections work like Python's. */
  private static final Map<Class<?>, List<String>> OPERATORS =
      Map.of(
          Iterable.class, List.of(ITERABLE),
          Iterator.class, List.of(ITERABLE),
          Collection.class, List.of(SIZED, CONTAINER),
          List.class, List.of(READABLE, WRITABLE),
          Map.class, List.of(SIZED, ITERABLE, CONTAINER, READABLE, WRITABLE));

  private final JavaTypes types;

  JavaMembers(JavaTypes types) {
    this.types = types;
  }

  /** By name, and without those that the bases already declare alike. */
  SortedMap<String, String> of(Class<?> type, List<Class<?>> bases) {
    SortedMap<String, String> members = new TreeMap<>();
    Map<String, List<Method>> methods = methodsOf(type);
    List<Map<String, List<Method>>> inherited = bases.stream().map(JavaMembers::methodsOf).toList();
    methods.forEach(
        (name, overloads) -> {
          List<List<Method>> above =
              inherited.stream().map(base -> base.get(name)).filter(Objects::nonNull).toList();
          if (isUsable(name)
              && (above.isEmpty() || !above.stream().allMatch(base -> isAlike(base, overloads)))) {
            members.put(name, method(name, overloads, above));
          }
          // Jython reads getName() as the attribute `name` too.
          propertyOf(name, overloads)
              .filter(
                  property ->
                      above.isEmpty() && isUsable(property) && !methods.containsKey(property))
              .ifPresent(property -> members.put(property, property + ": " + JavaTypes.UNKNOWN));
        });
    for (Field field : type.getFields()) {
      String name = field.getName();
      if (field.getDeclaringClass() == type && isUsable(name) && !methods.containsKey(name)) {
        members.put(name, name + ": " + fieldType(field, bases));
      }
    }
    if (type.getConstructors().length > 0) {
      members.put(
          "__init__",
          "def __init__(" + parameters(true, List.of(type.getConstructors())) + ") -> None: ...");
    }
    OPERATORS.getOrDefault(type, List.of()).forEach(operator -> members.put(operator, operator));
    return members;
  }

  private static Map<String, List<Method>> methodsOf(Class<?> type) {
    Stream<Method> ofObject =
        type.isInterface() ? Stream.of(Object.class.getMethods()) : Stream.empty();
    return Stream.concat(Stream.of(type.getMethods()), ofObject)
        .collect(Collectors.groupingBy(Method::getName));
  }

  private static boolean isUsable(String name) {
    return Identifiers.isName(name) && !NEEDED_BY_ANNOTATIONS.contains(name);
  }

  private static boolean isAlike(List<Method> left, List<Method> right) {
    return descriptors(left).equals(descriptors(right));
  }

  private static Set<List<Object>> descriptors(List<Method> methods) {
    return methods.stream()
        .map(method -> List.of(method.getReturnType(), List.of(method.getParameterTypes())))
        .collect(Collectors.toSet());
  }

  private static Optional<String> propertyOf(String name, List<Method> overloads) {
    Matcher getter = GETTER.matcher(name);
    return getter.matches()
            && overloads.stream().anyMatch(method -> method.getParameterCount() == 0)
        ? Optional.of(getter.group(1).toLowerCase(Locale.ROOT) + getter.group(2))
        : Optional.empty();
  }

  private String fieldType(Field field, List<Class<?>> bases) {
    boolean hides =
        bases.stream()
            .flatMap(base -> Stream.of(base.getFields()))
            .anyMatch(above -> above.getName().equals(field.getName()));
    return hides ? JavaTypes.UNKNOWN : types.value(field.getType());
  }

  private String method(String name, List<Method> own, List<List<Method>> above) {
    // An interface's static methods are not inherited in Java, but they are in Python.
    List<Method> overloads =
        Stream.concat(own.stream(), above.stream().flatMap(List::stream)).toList();
    long statics =
        overloads.stream().filter(method -> Modifier.isStatic(method.getModifiers())).count();
    if (statics > 0 && (statics < overloads.size() || !above.isEmpty())) {
      return name + ": " + JavaTypes.UNKNOWN;
    }
    String decorator = statics > 0 ? "@staticmethod\n" : "";
    return "%sdef %s(%s) -> %s: ..."
        .formatted(decorator, name, parameters(statics == 0, overloads), result(overloads));
  }

  /** The narrowest result of each overload, if they all agree. */
  private String result(List<Method> overloads) {
    List<String> results =
        overloads.stream()
            .filter(method -> overloads.stream().noneMatch(other -> narrows(other, method)))
            .map(Method::getReturnType)
            .distinct()
            .map(types::value)
            .distinct()
            .toList();
    return results.size() == 1 ? results.get(0) : JavaTypes.UNKNOWN;
  }

  private static boolean narrows(Method override, Method method) {
    return override.getReturnType() != method.getReturnType()
        && method.getReturnType().isAssignableFrom(override.getReturnType())
        && Arrays.equals(override.getParameterTypes(), method.getParameterTypes());
  }

  private String parameters(boolean hasSelf, List<? extends Executable> overloads) {
    List<String> parameters = new ArrayList<>(hasSelf ? List.of("self") : List.of());
    int fewest = overloads.stream().mapToInt(JavaMembers::fixedCount).min().orElse(0);
    int most = overloads.stream().mapToInt(JavaMembers::fixedCount).max().orElse(0);
    for (int i = 0; i < most; i++) {
      parameters.add("arg" + i + ": " + parameterType(overloads, i) + (i < fewest ? "" : " = ..."));
    }
    if (most > 0) {
      parameters.add("/");
    }
    if (overloads.stream().anyMatch(Executable::isVarArgs)) {
      parameters.add("*args: " + JavaTypes.UNKNOWN);
    }
    return String.join(", ", parameters);
  }

  private String parameterType(List<? extends Executable> overloads, int position) {
    SortedSet<String> accepted = new TreeSet<>();
    for (Executable overload : overloads) {
      if (position < fixedCount(overload)) {
        accepted.add(types.parameter(overload.getParameterTypes()[position]));
      } else if (overload.isVarArgs()) {
        accepted.add(JavaTypes.UNKNOWN);
      }
    }
    return accepted.contains(JavaTypes.UNKNOWN) ? JavaTypes.UNKNOWN : String.join(" | ", accepted);
  }

  private static int fixedCount(Executable overload) {
    return overload.getParameterCount() - (overload.isVarArgs() ? 1 : 0);
  }
}
