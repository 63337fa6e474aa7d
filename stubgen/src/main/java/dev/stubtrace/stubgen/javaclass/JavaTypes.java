package dev.stubtrace.stubgen.javaclass;

import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The Python types that Jython converts Java's from and to, as the members of one class use them.
 */
final class JavaTypes {
  static final QualifiedName ARRAY = new QualifiedName("jarray", "Array");

  /** The scope of the type variables that methods declare. */
  static final String OF_METHOD = "";

  private static final Map<Class<?>, Type> CONVERTED = converted();
  private static final Map<Class<?>, String> PROTOCOLS =
      Map.of(Iterable.class, "Iterable", Collection.class, "Collection");

  /** Python's lists, sets and dicts implement these. */
  private static final Map<Class<?>, String> COLLECTIONS =
      Map.of(List.class, "Sequence", Set.class, "AbstractSet", Map.class, "Mapping");

  private final JavaHierarchy hierarchy;
  private final Map<TypeVariable<?>, Type> variables;

  private JavaTypes(JavaHierarchy hierarchy, Map<TypeVariable<?>, Type> variables) {
    this.hierarchy = hierarchy;
    this.variables = variables;
  }

  static JavaTypes within(Class<?> owner, JavaHierarchy hierarchy) {
    return within(owner, List.copyOf(parametersOf(owner)), hierarchy);
  }

  private static JavaTypes within(Class<?> owner, List<Type> arguments, JavaHierarchy hierarchy) {
    JavaTypes types = new JavaTypes(hierarchy, new HashMap<>());
    types.bind(owner, arguments);
    for (Class<?> type : JavaHierarchy.supertypesOf(owner)) {
      Stream.concat(
              Stream.ofNullable(type.getGenericSuperclass()),
              Stream.of(type.getGenericInterfaces()))
          .forEach(
              base -> {
                if (base instanceof ParameterizedType applied) {
                  types.bind(
                      erasure(applied),
                      Stream.of(applied.getActualTypeArguments()).map(types::value).toList());
                }
              });
    }
    return types;
  }

  private void bind(Class<?> type, List<Type> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      variables.putIfAbsent(type.getTypeParameters()[i], arguments.get(i));
    }
  }

  static List<Type.Variable> parametersOf(Class<?> type) {
    return Stream.of(type.getTypeParameters())
        .map(one -> new Type.Variable(one.getName(), type.getName(), Type.Variable.Kind.TYPE_VAR))
        .toList();
  }

  static boolean isConverted(Class<?> type) {
    return CONVERTED.containsKey(type);
  }

  /**
   * The owner as an instance of itself or of a supertype, never as what Jython converts that to.
   */
  Type.Instance as(Class<?> ancestor) {
    return new Type.Instance(
        hierarchy.nameOf(ancestor),
        Stream.of(ancestor.getTypeParameters()).map(this::value).toList());
  }

  /** What Python code gets for a value of a Java type. */
  Type value(java.lang.reflect.Type type) {
    if (type instanceof TypeVariable<?> variable) {
      return variable.getGenericDeclaration() instanceof Class<?>
          ? variables.getOrDefault(variable, Types.ANY)
          : new Type.Variable(variable.getName(), OF_METHOD, Type.Variable.Kind.TYPE_VAR);
    } else if (type instanceof WildcardType wildcard) {
      return value(wildcard.getUpperBounds()[0]);
    }
    Class<?> raw = erasure(type);
    if (raw.isArray()) {
      return Types.instance(ARRAY, value(componentOf(type)));
    }
    // A supertype of a converted class, such as Comparable, may hold anything.
    return CONVERTED.containsKey(raw)
        ? Objects.requireNonNull(CONVERTED.get(raw))
        : convertedSubtypesOf(raw).findAny().isPresent() ? Types.ANY : instance(type, this::value);
  }

  /** What Python code may pass for it, apart from None. */
  Type parameter(java.lang.reflect.Type type) {
    Class<?> raw = erasure(type);
    Type data = data(type);
    return data instanceof Type.Instance && raw.isInterface() && !PROTOCOLS.containsKey(raw)
        ? Types.union(data, function(type).orElse(Types.NEVER))
        : data;
  }

  private Type data(java.lang.reflect.Type type) {
    if (type instanceof TypeVariable<?>) {
      return value(type);
    } else if (type instanceof WildcardType wildcard) {
      return data(wildcard.getUpperBounds()[0]);
    }
    Class<?> raw = erasure(type);
    if (raw.isArray()) {
      return Types.union(
          Types.typing("Sequence", data(componentOf(type))),
          raw == byte[].class ? Types.STR : Types.NEVER);
    } else if (CONVERTED.containsKey(raw) || raw == Object.class) {
      return value(type);
    }
    List<Type> items = argumentsOf(type).stream().map(this::value).toList();
    if (PROTOCOLS.containsKey(raw)) {
      return Types.typing(Objects.requireNonNull(PROTOCOLS.get(raw)), items.get(0));
    }
    Type exact =
        instance(type, argument -> argument instanceof WildcardType ? Types.ANY : value(argument));
    if (COLLECTIONS.containsKey(raw)) {
      List<Type> loose = new ArrayList<>(items);
      if (raw == Map.class && argumentsOf(type).get(0) instanceof WildcardType) {
        loose.set(0, Types.ANY);
      }
      return Types.union(
          new Type.Instance(
              QualifiedName.typing(Objects.requireNonNull(COLLECTIONS.get(raw))), loose),
          exact);
    } else if (raw == Class.class) {
      return Types.union(
          new Type.ClassObject(items.get(0) instanceof Type.Variable ? items.get(0) : Types.ANY),
          exact);
    }
    return exact.isDynamic()
        ? exact
        : Types.union(Stream.concat(convertedSubtypesOf(raw), Stream.of(exact)).toList());
  }

  /** Jython makes a function implement an interface whose abstract methods have one name. */
  private Optional<Type> function(java.lang.reflect.Type type) {
    Class<?> raw = erasure(type);
    List<Method> wanted =
        Stream.of(raw.getMethods())
            .filter(
                method ->
                    Modifier.isAbstract(method.getModifiers())
                        && Stream.of(Object.class.getMethods())
                            .noneMatch(
                                own ->
                                    own.getName().equals(method.getName())
                                        && Arrays.equals(
                                            own.getParameterTypes(), method.getParameterTypes())))
            .toList();
    if (wanted.size() != 1 || raw.isAnnotation()) {
      return Optional.empty();
    }
    List<Type> arguments =
        argumentsOf(type).stream()
            .map(
                one ->
                    value(
                        one instanceof WildcardType wildcard && wildcard.getLowerBounds().length > 0
                            ? wildcard.getLowerBounds()[0]
                            : one))
            .toList();
    return Optional.of(within(raw, arguments, hierarchy).implementing(wanted.get(0)));
  }

  /** The functions that can stand for a method. */
  Type implementing(Method method) {
    UnaryOperator<Type> closed =
        type ->
            method.getTypeParameters().length == 0
                ? type
                : type.transform(
                    part ->
                        part instanceof Type.Variable variable && variable.scope().equals(OF_METHOD)
                            ? Types.ANY
                            : part);
    Type result =
        method.getReturnType() == void.class ? Types.OBJECT : data(method.getGenericReturnType());
    return closed.apply(
        new Type.Callable(
            Signature.positional(
                Stream.of(method.getGenericParameterTypes()).map(this::value).toList(),
                method.getReturnType().isPrimitive()
                        || result.isDynamic()
                        || result instanceof Type.Variable
                    ? result
                    : Types.optional(result))));
  }

  private Type instance(
      java.lang.reflect.Type type, Function<java.lang.reflect.Type, Type> argument) {
    Class<?> raw = erasure(type);
    return hierarchy.isDeclarable(raw)
        ? new Type.Instance(
            hierarchy.nameOf(raw), argumentsOf(type).stream().map(argument).toList())
        : Types.ANY;
  }

  private static Stream<Type> convertedSubtypesOf(Class<?> type) {
    return CONVERTED.entrySet().stream()
        .filter(one -> type.isAssignableFrom(one.getKey()))
        .map(Map.Entry::getValue)
        .distinct();
  }

  /** Those of a raw type are {@code Object}. */
  private static List<java.lang.reflect.Type> argumentsOf(java.lang.reflect.Type type) {
    return type instanceof ParameterizedType applied
        ? List.of(applied.getActualTypeArguments())
        : Collections.nCopies(erasure(type).getTypeParameters().length, Object.class);
  }

  static java.lang.reflect.Type componentOf(java.lang.reflect.Type array) {
    return array instanceof GenericArrayType generic
        ? generic.getGenericComponentType()
        : erasure(array).getComponentType();
  }

  private static Class<?> erasure(java.lang.reflect.Type type) {
    if (type instanceof ParameterizedType applied) {
      return (Class<?>) applied.getRawType();
    } else if (type instanceof GenericArrayType) {
      return Object[].class;
    }
    return type instanceof Class<?> plain ? plain : Object.class;
  }

  private static Map<Class<?>, Type> converted() {
    Map<Class<?>, Type> all = new LinkedHashMap<>();
    Stream.of(String.class, char.class, Character.class).forEach(type -> all.put(type, Types.STR));
    Stream.of(
            byte.class,
            short.class,
            int.class,
            long.class,
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            BigInteger.class)
        .forEach(type -> all.put(type, Types.INT));
    Stream.of(float.class, double.class, Float.class, Double.class)
        .forEach(type -> all.put(type, Types.FLOAT));
    Stream.of(boolean.class, Boolean.class).forEach(type -> all.put(type, Types.BOOL));
    Stream.of(void.class, Void.class).forEach(type -> all.put(type, Types.NONE));
    return all;
  }
}
