package dev.stubtrace.inferrer.algebra;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Answers that never change. When it is full it starts afresh, which bounds its memory. */
public final class BoundedCache<K, V> {
  private static final int MAX_ENTRIES = 50_000;

  private final Map<K, V> answers = new ConcurrentHashMap<>();

  /** No lock is held meanwhile, so working out one answer may ask for others. */
  public V get(K question, Supplier<V> workOut) {
    V answer = answers.get(question);
    if (answer == null) {
      answer = workOut.get();
      put(question, answer);
    }
    return answer;
  }

  public @Nullable V find(K question) {
    return answers.get(question);
  }

  public void put(K question, V answer) {
    if (answers.size() >= MAX_ENTRIES) {
      answers.clear();
    }
    answers.put(question, answer);
  }
}
