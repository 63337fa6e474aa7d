package dev.stubtrace.inferrer.constraint;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Items that many sources add under shared keys. Their order is that of the sources' numbers. */
final class Contributions<K, V> {
  private final Function<V, K> keyOf;
  private final Map<Integer, Map<K, List<V>>> bySource = new HashMap<>();
  private final Map<K, Entry<V>> byKey = new HashMap<>();

  /** The items under one key. Readers may race to flatten them, and get equal lists. */
  private static final class Entry<V> {
    private final SortedMap<Integer, List<V>> bySource = new TreeMap<>();
    private @Nullable List<V> flattened;

    List<V> all() {
      List<V> known = flattened;
      if (known == null) {
        List<V> items = new ArrayList<>();
        bySource.values().forEach(items::addAll);
        known = List.copyOf(items);
        flattened = known;
      }
      return known;
    }

    void replace(int source, List<V> items) {
      bySource.put(source, items);
      flattened = null;
    }
  }

  Contributions(Function<V, K> keyOf) {
    this.keyOf = keyOf;
  }

  List<V> get(K key) {
    Entry<V> entry = byKey.get(key);
    return entry == null ? List.of() : entry.all();
  }

  /** The keys under which a source now adds other items than before, with those items. */
  Map<K, List<V>> changesBy(int source, Collection<V> items) {
    Map<K, List<V>> now = new HashMap<>();
    for (V item : items) {
      now.computeIfAbsent(keyOf.apply(item), key -> new ArrayList<>()).add(item);
    }
    bySource
        .getOrDefault(source, Map.of())
        .forEach(
            (key, before) -> {
              if (before.equals(now.computeIfAbsent(key, gone -> List.of()))) {
                now.remove(key);
              }
            });
    return now;
  }

  void apply(int source, Map<K, List<V>> changes) {
    bySource.computeIfAbsent(source, unused -> new HashMap<>()).putAll(changes);
    changes.forEach(
        (key, items) -> byKey.computeIfAbsent(key, unused -> new Entry<>()).replace(source, items));
  }
}
