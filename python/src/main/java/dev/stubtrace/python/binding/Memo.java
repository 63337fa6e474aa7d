package dev.stubtrace.python.binding;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Remembers a function of definitions that may refer to each other in circles. It takes no locks,
 * so two threads may compute one value, but both get the same object. Every key on a circle gets
 * the fallback, which makes the answer independent of where the circle was entered.
 */
public final class Memo<K, V> {
  private static final int MAX_DEPTH = 150;
  private static final ThreadLocal<List<Frame>> FRAMES = ThreadLocal.withInitial(ArrayList::new);

  private static final class Frame {
    final Memo<?, ?> memo;
    final Object key;
    boolean circular;

    Frame(Memo<?, ?> memo, Object key) {
      this.memo = memo;
      this.key = key;
    }
  }

  private final Map<K, V> values = new ConcurrentHashMap<>();
  private final Function<K, V> compute;
  private final Function<K, V> fallback;

  public Memo(Function<K, V> compute, Function<K, V> fallback) {
    this.compute = compute;
    this.fallback = fallback;
  }

  public V get(K key) {
    V known = values.get(key);
    if (known != null) {
      return known;
    }
    List<Frame> frames = FRAMES.get();
    if (frames.size() > MAX_DEPTH || closesCircle(frames, key)) {
      return fallback.apply(key);
    }
    Frame frame = new Frame(this, key);
    frames.add(frame);
    V value;
    try {
      value = compute.apply(key);
    } finally {
      frames.remove(frames.size() - 1);
    }
    V settled = frame.circular ? fallback.apply(key) : value;
    V earlier = values.putIfAbsent(key, settled);
    return earlier == null ? settled : earlier;
  }

  private boolean closesCircle(List<Frame> frames, K key) {
    boolean onCircle = false;
    for (Frame frame : frames) {
      onCircle |= frame.memo == this && frame.key.equals(key);
      frame.circular |= onCircle;
    }
    return onCircle;
  }
}
