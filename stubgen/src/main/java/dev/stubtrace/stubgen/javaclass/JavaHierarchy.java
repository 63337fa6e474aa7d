package dev.stubtrace.stubgen.javaclass;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Chooses Python bases for Java classes. Java allows hierarchies that Python cannot put in order.
 */
final class JavaHierarchy {
  private final Map<Class<?>, List<Class<?>>> bases = new HashMap<>();
  private final Map<Class<?>, List<Class<?>>> resolutionOrders = new HashMap<>();

  List<Class<?>> basesOf(Class<?> type) {
    if (!bases.containsKey(type)) {
      choose(type);
    }
    return Objects.requireNonNull(bases.get(type));
  }

  private void choose(Class<?> type) {
    List<Class<?>> supertypes = nameableSupertypes(type).distinct().toList();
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

  private static Stream<Class<?>> nameableSupertypes(Class<?> type) {
    Stream<Class<?>> parent =
        Stream.ofNullable(type.isInterface() ? Object.class : type.getSuperclass());
    return Stream.concat(parent, Stream.of(type.getInterfaces()))
        .flatMap(
            base -> JavaClassPath.isNameable(base) ? Stream.of(base) : nameableSupertypes(base));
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
