package dev.stubtrace.stubgen.javaclass;

import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.syntax.Identifiers;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The Java classes that a stub can declare, and their bases in Python. Java allows hierarchies that
 * Python cannot put in order.
 */
final class JavaHierarchy {
  private final Map<Class<?>, Boolean> declarable = new HashMap<>();
  private final Map<Class<?>, QualifiedName> names = new HashMap<>();
  private final Map<QualifiedName, Class<?>> byName = new HashMap<>();
  private final Map<Class<?>, List<Class<?>>> bases = new HashMap<>();
  private final Map<Class<?>, List<Class<?>>> resolutionOrders = new HashMap<>();

  /**
   * Whether Python code can name a class, and all that its members mention is on the class path.
   */
  boolean isDeclarable(Class<?> type) {
    Boolean known = declarable.get(type);
    if (known == null) {
      try {
        known = isNameable(type) && loadsWhole(type);
      } catch (LinkageError
          | TypeNotPresentException
          | MalformedParameterizedTypeException
          | SecurityException mentionsAMissingClass) {
        known = false;
      }
      declarable.put(type, known);
    }
    return known;
  }

  static boolean isNameable(Class<?> type) {
    Class<?> outer = type.getDeclaringClass();
    return Modifier.isPublic(type.getModifiers())
        && !type.isArray()
        && type.getCanonicalName() != null
        && type.getModule().isExported(type.getPackageName())
        && !type.isPrimitive()
        && ModuleNames.parts(type.getCanonicalName()).stream().allMatch(Identifiers::isName)
        && !type.getPackageName().isEmpty()
        && (outer == null || isNameable(outer));
  }

  private boolean loadsWhole(Class<?> type) {
    Class<?> outer = type.getDeclaringClass();
    List<Object> loaded = new ArrayList<>(List.of((Object) type.getFields()));
    for (Class<?> source : supertypesOf(type)) {
      loaded.add(source.getGenericInterfaces());
      loaded.add(source.getGenericSuperclass());
      loaded.add(source.getDeclaredMethods());
      loaded.add(source.getDeclaredClasses());
    }
    return loaded.add(type.getDeclaredConstructors()) && (outer == null || isDeclarable(outer));
  }

  /**
   * In Python, a nested class would override the one that it hides. So it stands outside, under a
   * private name.
   */
  QualifiedName nameOf(Class<?> type) {
    QualifiedName name = names.get(type);
    if (name == null) {
      Class<?> outer = type.getDeclaringClass();
      String qualname =
          outer == null
              ? type.getSimpleName()
              : nameOf(outer).qualname() + "." + type.getSimpleName();
      name =
          new QualifiedName(
              type.getPackageName(),
              outer != null && hidesAnother(type)
                  ? qualname.replace('.', '_').replaceFirst("^_?", "_")
                  : qualname);
      names.put(type, name);
      byName.put(name, type);
    }
    return name;
  }

  static boolean hidesAnother(Class<?> nested) {
    return supertypesOf(Objects.requireNonNull(nested.getDeclaringClass())).stream()
        .skip(1)
        .flatMap(base -> Stream.of(base.getDeclaredClasses()))
        .anyMatch(
            other ->
                other.getSimpleName().equals(nested.getSimpleName())
                    && isNameable(other)
                    && (!other.isAssignableFrom(nested) || other.getTypeParameters().length > 0));
  }

  /** Only for a name that {@link #nameOf} gave. */
  Optional<Class<?>> classOf(Type type) {
    return type instanceof Type.Instance instance
        ? Optional.ofNullable(byName.get(instance.name()))
        : Optional.empty();
  }

  /** The class itself, and each that it extends or implements, the nearest first. */
  static List<Class<?>> supertypesOf(Class<?> type) {
    List<Class<?>> all = new ArrayList<>(List.of(type));
    for (int i = 0; i < all.size(); i++) {
      directSupertypes(all.get(i)).filter(base -> !all.contains(base)).forEach(all::add);
    }
    return all;
  }

  List<Class<?>> basesOf(Class<?> type) {
    if (!bases.containsKey(type)) {
      choose(type);
    }
    return Objects.requireNonNull(bases.get(type));
  }

  /** Whether it does in Python. */
  boolean derives(Class<?> type, Class<?> ancestor) {
    basesOf(type);
    return Objects.requireNonNull(resolutionOrders.get(type)).contains(ancestor);
  }

  private void choose(Class<?> type) {
    List<Class<?>> supertypes = declarableSupertypes(type).distinct().toList();
    List<Class<?>> chosen = new ArrayList<>();
    List<Class<?>> order = new ArrayList<>();
    for (Class<?> base : supertypes) {
      if (supertypes.stream().noneMatch(other -> other != base && base.isAssignableFrom(other))) {
        basesOf(base);
        chosen.add(base);
        Optional<List<Class<?>>> merged = merge(chosen);
        if (merged.isEmpty()) {
          chosen.remove(base);
        }
        order = merged.orElse(order);
      }
    }
    order.add(0, type);
    bases.put(type, chosen);
    resolutionOrders.put(type, order);
  }

  private Stream<Class<?>> declarableSupertypes(Class<?> type) {
    return directSupertypes(type)
        .flatMap(base -> isDeclarable(base) ? Stream.of(base) : declarableSupertypes(base));
  }

  private static Stream<Class<?>> directSupertypes(Class<?> type) {
    return Stream.concat(
        Stream.ofNullable(type.isInterface() ? Object.class : type.getSuperclass()),
        Stream.of(type.getInterfaces()));
  }

  /** Python's C3 merge; empty if the bases disagree about the order. */
  private Optional<List<Class<?>>> merge(List<Class<?>> direct) {
    List<List<Class<?>>> pending = new ArrayList<>();
    direct.forEach(
        base -> pending.add(new ArrayList<>(resolutionOrders.getOrDefault(base, List.of()))));
    pending.add(new ArrayList<>(direct));
    List<Class<?>> merged = new ArrayList<>();
    while (!pending.isEmpty()) {
      Optional<Class<?>> next =
          pending.stream()
              .<Class<?>>map(order -> order.get(0))
              .filter(head -> pending.stream().allMatch(order -> order.indexOf(head) <= 0))
              .findFirst();
      if (next.isEmpty()) {
        return Optional.empty();
      }
      merged.add(next.get());
      pending.forEach(order -> order.remove(next.get()));
      pending.removeIf(List::isEmpty);
    }
    return Optional.of(merged);
  }
}
