package dev.stubtrace.inferrer.solve;

import dev.stubtrace.inferrer.limit.Limit;
import dev.stubtrace.inferrer.limit.LimitLog;
import dev.stubtrace.python.type.QualifiedName;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** The limits that were reached, by the name of the definition that they bear on. */
public final class ReachedLimits {
  private final Map<QualifiedName, Set<Limit>> byName = new HashMap<>();

  /** Takes those of the last run of each task. */
  ReachedLimits(Map<Task, Set<Limit>> byTask) {
    byTask.forEach((task, limits) -> add(task.subject(), limits));
  }

  /**
   * Does more work for a definition, and adds the limits that this reaches. Any thread may call.
   */
  public <T> T during(QualifiedName definition, Supplier<T> work) {
    LimitLog.Logged<T> logged = LimitLog.during(work);
    add(definition, logged.limits());
    return logged.value();
  }

  public synchronized Set<Limit> of(QualifiedName definition) {
    return Set.copyOf(byName.getOrDefault(definition, Set.of()));
  }

  private synchronized void add(QualifiedName definition, Set<Limit> limits) {
    if (!limits.isEmpty()) {
      byName.computeIfAbsent(definition, unused -> EnumSet.noneOf(Limit.class)).addAll(limits);
    }
  }
}
