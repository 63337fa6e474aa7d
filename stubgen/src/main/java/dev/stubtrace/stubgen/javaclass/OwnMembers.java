package dev.stubtrace.stubgen.javaclass;

import dev.stubtrace.python.syntax.Identifiers;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads what one Java class adds to its bases in Python, as Jython shows it. */
final class OwnMembers {
  /** Jython hides these old methods of AWT, so that the properties of the same names work. */
  private static final Set<String> HIDDEN_IN_AWT =
      Set.of(
          "layout",
          "insets",
          "size",
          "minimumSize",
          "preferredSize",
          "maximumSize",
          "bounds",
          "enable");

  private final Class<?> type;
  private final JavaHierarchy hierarchy;
  private final JavaTypes types;
  private final JavaSignatures signatures;
  private final JavaOverloads overloads;

  /** The class itself, and the supertypes that it does not have in Python. */
  private final List<Class<?>> sources;

  private final List<Method> methods = new ArrayList<>();

  OwnMembers(
      Class<?> type, JavaHierarchy hierarchy, JavaOverloads overloads, JavaSignatures signatures) {
    this.type = type;
    this.hierarchy = hierarchy;
    this.types = overloads.types().typesOf(type);
    this.signatures = signatures;
    this.overloads = overloads;
    this.sources =
        JavaHierarchy.supertypesOf(type).stream()
            .filter(
                source ->
                    source == type
                        || hierarchy.basesOf(type).stream().noneMatch(source::isAssignableFrom))
            .toList();
    Set<List<Object>> seen = new HashSet<>();
    sources.stream()
        .flatMap(source -> accessible(source.getDeclaredMethods()))
        .filter(
            method ->
                !(type.getPackageName().equals("java.awt")
                    && HIDDEN_IN_AWT.contains(method.getName())))
        .filter(method -> seen.add(List.of(method.getName(), List.of(method.getParameterTypes()))))
        .forEach(methods::add);
  }

  /** A method hides a field, and a field a property. */
  SortedMap<String, JavaMember> read() {
    SortedMap<String, JavaMember> members = new TreeMap<>(BeanProperties.of(methods, types));
    fields()
        .forEach(
            field -> {
              boolean isStatic = Modifier.isStatic(field.getModifiers());
              // Color.red is a constant on the class, and a property on an instance.
              members.put(
                  field.getName(),
                  new JavaMember.Attribute(
                      isStatic,
                      isStatic && members.get(field.getName()) instanceof JavaMember.Property
                          ? Types.ANY
                          : types.value(field.getGenericType())));
            });
    Map<String, List<Signature>> added = JythonMethods.of(type, types.as(type));
    Map<String, List<Method>> byName =
        methods.stream().collect(Collectors.groupingBy(Method::getName));
    Stream.concat(byName.keySet().stream(), added.keySet().stream())
        .distinct()
        .forEach(
            name ->
                members.put(
                    name,
                    methods(
                        byName.getOrDefault(name, List.of()),
                        added.getOrDefault(name, List.of()))));
    Stream.of(type.getDeclaredClasses())
        .filter(hierarchy::isDeclarable)
        .forEach(
            nested ->
                members.put(
                    nested.getSimpleName(),
                    JavaHierarchy.hidesAnother(nested)
                        ? new JavaMember.Attribute(true, Types.ANY)
                        : new JavaMember.Nested(hierarchy.nameOf(nested))));
    members
        .keySet()
        .removeIf(
            name ->
                !Identifiers.isName(name) || (name.startsWith("__") && !added.containsKey(name)));
    return members;
  }

  /**
   * Static ones can be called on an instance too, so where they share a name with others, all count
   * as static.
   */
  private JavaMember methods(List<Method> declared, List<Signature> added) {
    Stream<Signature> kept =
        declared.stream()
            .map(method -> signatures.of(method, types))
            .filter(
                one ->
                    added.stream()
                        .noneMatch(
                            replacing ->
                                replacing.parameters().isEmpty() && one.parameters().isEmpty()));
    return new JavaMember.Methods(
        declared.stream().anyMatch(method -> Modifier.isStatic(method.getModifiers())),
        overloads.ordered(Stream.concat(kept, added.stream()).toList()));
  }

  List<Signature> constructors() {
    return overloads.ordered(
        accessible(type.getDeclaredConstructors())
            .map(constructor -> signatures.of(constructor, types))
            .toList());
  }

  /** The attributes that can be set, and so be passed to a constructor by keyword. */
  SortedMap<String, Type> settable() {
    SortedMap<String, Type> settable = new TreeMap<>();
    BeanProperties.of(methods, types)
        .forEach(
            (name, property) ->
                Stream.ofNullable(property.assigned())
                    .forEach(assigned -> settable.put(name, assigned)));
    fields()
        .filter(field -> (field.getModifiers() & (Modifier.STATIC | Modifier.FINAL)) == 0)
        .forEach(field -> settable.put(field.getName(), types.parameter(field.getGenericType())));
    settable.keySet().removeIf(name -> !Identifiers.isName(name) || name.startsWith("_"));
    settable.replaceAll((name, value) -> value.variables().isEmpty() ? value : Types.ANY);
    return settable;
  }

  private Stream<Field> fields() {
    return Stream.of(type.getFields())
        .filter(field -> sources.contains(field.getDeclaringClass()) && !field.isSynthetic());
  }

  /**
   * Sorted, since reflection promises no order. A subclass in Python can use the protected ones.
   */
  private static <E extends Executable> Stream<E> accessible(E[] declared) {
    return Stream.of(declared)
        .filter(
            one ->
                (one.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                    && !one.isSynthetic())
        .sorted(
            Comparator.comparingInt(Executable::getParameterCount)
                .thenComparing(one -> Arrays.toString(one.getParameterTypes()))
                .thenComparing(Executable::getName));
  }
}
