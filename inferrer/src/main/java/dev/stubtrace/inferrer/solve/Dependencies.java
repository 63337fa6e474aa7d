package dev.stubtrace.inferrer.solve;

import dev.stubtrace.inferrer.constraint.Cell;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which tasks have read and written which cells, in any of their runs. */
final class Dependencies {
  private final Map<Cell, Set<Task>> readers = new HashMap<>();
  private final Map<Task, Set<Cell>> written = new HashMap<>();
  private final Set<Task> cyclic = new HashSet<>();

  void noteRead(Task task, Cell cell) {
    readers.computeIfAbsent(cell, key -> new HashSet<>()).add(task);
  }

  void noteWrites(Task task, List<Cell> cells) {
    written.computeIfAbsent(task, key -> new HashSet<>()).addAll(cells);
  }

  Set<Task> readersOf(Cell cell) {
    return readers.getOrDefault(cell, Set.of());
  }

  /** Whether what a task writes can come back to it. */
  boolean feedsItself(Task task) {
    Set<Task> reached = new HashSet<>();
    Deque<Task> pending = new ArrayDeque<>(List.of(task));
    while (!cyclic.contains(task) && !pending.isEmpty()) {
      for (Cell cell : written.getOrDefault(pending.remove(), Set.of())) {
        readersOf(cell).stream().filter(reached::add).forEach(pending::add);
      }
      if (reached.contains(task)) {
        cyclic.add(task);
      }
    }
    return cyclic.contains(task);
  }
}
