package dev.stubtrace.agent.recorder;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A map for any thread that neither keeps its keys alive nor calls their methods. Jython's Guava
 * would do, but not every jar of Jython has it under the same name.
 */
final class WeakIdentityMap<K, V> {
  private final Map<Key<K>, V> entries = new ConcurrentHashMap<>();
  private final ReferenceQueue<K> dead = new ReferenceQueue<>();

  @Nullable V get(K key) {
    return entries.get(new Key<>(key, null));
  }

  /** Returns the value that the key had. */
  @Nullable V put(K key, V value) {
    for (Reference<? extends K> gone = dead.poll(); gone != null; gone = dead.poll()) {
      entries.remove(gone);
    }
    return entries.put(new Key<>(key, dead), value);
  }

  private static final class Key<K> extends WeakReference<K> {
    private final int hash;

    Key(K referent, @Nullable ReferenceQueue<K> queue) {
      super(referent, queue);
      hash = System.identityHashCode(referent);
    }

    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Key<?> that && get() != null && Identity.same(get(), that.get()));
    }
  }
}
