package dev.stubtrace.tracer.model;

import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;

/** Total orders, which keep a trace independent of the order in which it was recorded. */
final class Ordering {
  private Ordering() {}

  static <T extends Comparable<? super T>> List<T> sortedSet(List<T> values) {
    return List.copyOf(values.size() < 2 ? values : new TreeSet<>(values));
  }

  static <T extends Comparable<? super T>> Comparator<List<T>> lists() {
    return lists(Comparator.<T>naturalOrder());
  }

  static <T> Comparator<List<T>> lists(Comparator<? super T> items) {
    return (left, right) -> {
      for (int i = 0; i < left.size() && i < right.size(); i++) {
        int order = items.compare(left.get(i), right.get(i));
        if (order != 0) {
          return order;
        }
      }
      return Integer.compare(left.size(), right.size());
    };
  }

  /** Orders the variants of a sealed type by name. */
  static int variants(Object left, Object right) {
    return left.getClass().getName().compareTo(right.getClass().getName());
  }
}
