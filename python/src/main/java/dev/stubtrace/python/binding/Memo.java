package dev.stubtrace.python.binding;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** One {@link Lazy} fact for each key. */
public final class Memo<K, V> {
  private final Map<K, Lazy<V>> facts = new ConcurrentHashMap<>();
  private final Function<K, Lazy<V>> create;

  public Memo(Function<K, V> compute, Function<K, V> fallback) {
    this.create = key -> new Lazy<>(() -> compute.apply(key), () -> fallback.apply(key));
  }

  public V get(K key) {
    Lazy<V> fact = facts.get(key);
    return (fact == null ? facts.computeIfAbsent(key, create) : fact).get();
  }
}
