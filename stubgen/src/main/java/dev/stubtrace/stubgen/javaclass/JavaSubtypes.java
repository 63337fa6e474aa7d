package dev.stubtrace.stubgen.javaclass;

import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Collection;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Compares the types of Java members as a checker will, before there is a stub to ask one about.
 */
final class JavaSubtypes {
  private static final List<String> NUMBERS = List.of("bool", "int", "float");
  private static final List<String> SEQUENCE = List.of("Sequence", "Collection", "Iterable");

  /** The abstract collections that a Python class derives from, each over its first argument. */
  private static final Map<String, List<String>> COLLECTIONS =
      Map.of(
          "str",
          SEQUENCE,
          "list",
          SEQUENCE,
          "Array",
          SEQUENCE,
          "Sequence",
          SEQUENCE,
          "Collection",
          List.of("Iterable"),
          "AbstractSet",
          List.of("Collection", "Iterable"),
          "Mapping",
          List.of("Collection", "Iterable"));

  private final JavaHierarchy hierarchy;
  private final Map<Class<?>, JavaTypes> types = new HashMap<>();

  JavaSubtypes(JavaHierarchy hierarchy) {
    this.hierarchy = hierarchy;
  }

  JavaTypes typesOf(Class<?> type) {
    return types.computeIfAbsent(type, key -> JavaTypes.within(key, hierarchy));
  }

  /**
   * Whether every value of a type is one of another. Any is so only for Any, unless it is a type
   * argument.
   */
  boolean isSubtype(Type source, Type target) {
    return relates(source, target, false);
  }

  /** The same, where the variables of a method may stand for anything in the target. */
  boolean isTakenBy(Type source, Type target) {
    return isSubtype(source, target.transform(part -> isOfMethod(part) ? Types.ANY : part));
  }

  boolean mayOverlap(Type one, Type other) {
    return one.alternatives().stream()
        .anyMatch(
            left ->
                other.alternatives().stream()
                    .anyMatch(right -> relates(left, right, true) || relates(right, left, true)));
  }

  static boolean isOfMethod(Type type) {
    return type instanceof Type.Variable variable && variable.scope().equals(JavaTypes.OF_METHOD);
  }

  /** With {@code partly}, it is enough that some value may be of both. */
  private boolean relates(Type source, Type target, boolean partly) {
    if (source.equals(target)
        || target.isDynamic()
        || target.equals(Types.OBJECT)
        || (partly && target instanceof Type.Variable)) {
      return true;
    } else if (source instanceof Type.Union) {
      return source.alternatives().stream().allMatch(one -> relates(one, target, partly));
    } else if (target instanceof Type.Union) {
      return target.alternatives().stream().anyMatch(one -> relates(source, one, partly));
    } else if (target instanceof Type.Callable wanted) {
      return source instanceof Type.Callable given
          ? isFunction(given.signature(), wanted.signature(), partly)
          : partly && source instanceof Type.ClassObject;
    } else if (target instanceof Type.ClassObject wanted) {
      return source instanceof Type.ClassObject given
          && isArgument(given.instance(), wanted.instance(), partly);
    } else if (!(source instanceof Type.Instance given && target instanceof Type.Instance wanted)) {
      return false;
    } else if (NUMBERS.contains(wanted.name().qualname())
        && wanted.name().module().equals("builtins")) {
      return given.name().module().equals("builtins")
          && NUMBERS
              .subList(0, NUMBERS.indexOf(wanted.name().qualname()))
              .contains(given.name().qualname());
    } else {
      boolean isCovariant =
          wanted.name().module().equals("typing") || wanted.name().isBuiltin("tuple");
      return argumentsAs(given, wanted)
          .filter(
              arguments ->
                  IntStream.range(0, wanted.arguments().size())
                      .allMatch(
                          i ->
                              isArgument(arguments.get(i), wanted.argument(i), partly)
                                  && (isCovariant
                                      || partly
                                      || isArgument(wanted.argument(i), arguments.get(i), false))))
          .isPresent();
    }
  }

  private boolean isArgument(Type source, Type target, boolean partly) {
    return source.isDynamic() || (partly ? mayOverlap(source, target) : isSubtype(source, target));
  }

  private boolean isFunction(Signature given, Signature wanted, boolean partly) {
    int count = wanted.parameters().size();
    return given.parameters().size() == count
        && (partly
            || (isArgument(given.result(), wanted.result(), false)
                && IntStream.range(0, count)
                    .allMatch(
                        i ->
                            isArgument(
                                wanted.parameters().get(i).type(),
                                given.parameters().get(i).type(),
                                false))));
  }

  private Optional<List<Type>> argumentsAs(Type.Instance given, Type.Instance wanted) {
    Class<?> java = hierarchy.classOf(given).orElse(null);
    if (given.name().equals(wanted.name())) {
      return Optional.of(given.arguments());
    } else if (java == null) {
      return Optional.of(List.of(given.equals(Types.STR) ? Types.STR : given.argument(0)))
          .filter(
              unused ->
                  wanted.name().module().equals("typing")
                      && COLLECTIONS
                          .getOrDefault(given.name().qualname(), List.of())
                          .contains(wanted.name().qualname()));
    }
    // Jython gives Java's collections the methods that Python's protocols ask for.
    List<Class<?>> candidates =
        switch (wanted.name().toString()) {
          case "typing.Iterable" ->
              List.of(Iterable.class, Map.class, Iterator.class, Enumeration.class);
          case "typing.Collection" -> List.of(Collection.class, Map.class);
          default -> hierarchy.classOf(wanted).stream().toList();
        };
    return candidates.stream()
        .filter(ancestor -> hierarchy.derives(java, ancestor))
        .findFirst()
        .map(ancestor -> typesOf(java).as(ancestor).substitute(bindingsOf(java, given)).children());
  }

  static Map<Type.Variable, Type> bindingsOf(Class<?> type, Type.Instance instance) {
    Map<Type.Variable, Type> bindings = new HashMap<>();
    JavaTypes.parametersOf(type)
        .forEach(parameter -> bindings.put(parameter, instance.argument(bindings.size())));
    return bindings;
  }
}
