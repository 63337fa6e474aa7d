package dev.stubtrace.python;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Spreads work over the cores. A parallel stream cuts its input into a few fixed parts, so one long
 * item leaves the other cores idle. Here each core takes the next item when it is free.
 */
public final class WorkQueue {
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  private WorkQueue() {}

  /** The results are in the order of the items. */
  public static <T, R> List<R> map(Collection<T> items, Function<T, R> work) {
    List<T> queue = List.copyOf(items);
    List<R> results = new ArrayList<>(Collections.nCopies(queue.size(), null));
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, Math.min(CORES, queue.size()))
        .parallel()
        .forEach(
            core -> {
              for (int i = next.getAndIncrement(); i < queue.size(); i = next.getAndIncrement()) {
                results.set(i, work.apply(queue.get(i)));
              }
            });
    return results;
  }
}
