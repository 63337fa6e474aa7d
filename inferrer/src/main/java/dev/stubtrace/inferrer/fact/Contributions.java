package dev.stubtrace.inferrer.fact;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Items that many sources add under shared keys. Their order is that of the sources' numbers. */
final class Contributions<K, V> {
  private final Function<V, K> keyOf;
  private final Map<Integer, Map<K, List<V>>> bySource = new HashMap<>();
  private final Map<K, SortedMap<Integer, List<V>>> byKey = new HashMap<>();
  private final Map<K, List<V>> flattened = new ConcurrentHashMap<>();

  Contributions(Function<V, K> keyOf) {
    this.keyOf = keyOf;
  }

  List<V> get(K key) {
    SortedMap<Integer, List<V>> parts = byKey.get(key);
    return parts == null
        ? List.of()
        : flattened.computeIfAbsent(
            key, unused -> parts.values().stream().flatMap(List::stream).toList());
  }

  /** Replaces all that one source has added, and gives the keys under which that is a change. */
  List<K> replace(int source, Collection<V> items) {
    Map<K, List<V>> now = new HashMap<>();
    for (V item : items) {
      now.computeIfAbsent(keyOf.apply(item), key -> new ArrayList<>()).add(item);
    }
    Map<K, List<V>> before = Objects.requireNonNullElse(bySource.put(source, now), Map.of());
    List<K> changed = new ArrayList<>();
    for (K key : before.keySet()) {
      if (!now.containsKey(key)) {
        sourcesOf(key).remove(source);
        changed.add(key);
      }
    }
    now.forEach(
        (key, own) -> {
          if (!own.equals(sourcesOf(key).put(source, own))) {
            changed.add(key);
          }
        });
    changed.forEach(flattened::remove);
    return changed;
  }

  private SortedMap<Integer, List<V>> sourcesOf(K key) {
    return byKey.computeIfAbsent(key, unused -> new TreeMap<>());
  }
}
