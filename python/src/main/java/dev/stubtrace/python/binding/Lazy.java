package dev.stubtrace.python.binding;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A fact about a definition, computed on first use, where definitions may refer to each other in
 * circles. No lock is held meanwhile, so two threads may compute it, but both get the same object.
 * Every fact on a circle gets its fallback, wherever the circle was entered.
 */
public final class Lazy<V> {
  /** Deeper chains of definitions count as circles, well before the stack overflows. */
  private static final int MAX_DEPTH = 150;

  private static final ThreadLocal<List<Frame>> FRAMES = ThreadLocal.withInitial(ArrayList::new);

  private static final class Frame {
    final Lazy<?> fact;
    boolean circular;

    Frame(Lazy<?> fact) {
      this.fact = fact;
    }
  }

  private final Supplier<V> compute;
  private final Supplier<V> fallback;
  private volatile @Nullable V value;

  public Lazy(Supplier<V> compute, Supplier<V> fallback) {
    this.compute = compute;
    this.fallback = fallback;
  }

  public V get() {
    V known = value;
    if (known != null) {
      return known;
    }
    List<Frame> frames = FRAMES.get();
    if (frames.size() > MAX_DEPTH || closesCircle(frames)) {
      return fallback.get();
    }
    Frame frame = new Frame(this);
    frames.add(frame);
    V computed;
    try {
      computed = compute.get();
    } finally {
      frames.remove(frames.size() - 1);
    }
    return settle(frame.circular ? fallback.get() : computed);
  }

  private synchronized V settle(V computed) {
    V earlier = value;
    V settled = earlier == null ? computed : earlier;
    value = settled;
    return settled;
  }

  private boolean closesCircle(List<Frame> frames) {
    boolean onCircle = false;
    for (Frame frame : frames) {
      onCircle |= frame.fact == this;
      frame.circular |= onCircle;
    }
    return onCircle;
  }
}
