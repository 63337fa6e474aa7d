package dev.stubtrace.inferrer.solve;

import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Cell;
import dev.stubtrace.inferrer.constraint.Store;
import dev.stubtrace.inferrer.limit.Limit;
import dev.stubtrace.inferrer.limit.LimitLog;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.WorkQueue;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * A worklist of tasks, each of which runs again when a cell that it read has changed.
 *
 * <p>A sweep climbs the strongly connected components of the call graph, callees first. On each
 * height it derives the types of the functions and reads their bodies until these are stable.
 * Variables and generic classes are fed from anywhere, so they are derived at the end of a sweep,
 * and start another if they change. Only a task that feeds itself is widened; any other ends
 * because its inputs do.
 *
 * <p>Overloads, guards and the effects of decorators take evaluations of their own. They wait until
 * the plain types are stable, and then join the same worklist, so that a caller meets the signature
 * that its callee will get.
 *
 * <p>The tasks of a batch all read the same store, and write when the last has finished. So they
 * run in parallel, and the outcome does not depend on their order.
 */
public final class Fixpoint {
  /** The height of the tasks that belong to no function. */
  private static final int END_OF_SWEEP = Integer.MAX_VALUE;

  /**
   * A task's turn. On one height, types are derived before bodies are read, and generalizing is
   * last.
   */
  private record Turn(int height, int stage) {
    static final Comparator<Turn> ORDER =
        Comparator.comparingInt(Turn::height).thenComparingInt(Turn::stage);
  }

  private record Run(Task task, Set<Cell> newReads, LimitLog.Logged<Task.Update> update) {}

  private final Evidence evidence;
  private final Store store;
  private final CallGraph calls;
  private final Dependencies dependencies = new Dependencies();
  private final Map<Task, Integer> changes = new HashMap<>();
  private final Map<Task, Set<Limit>> limits = new HashMap<>();
  private final NavigableMap<Turn, Set<Task>> due = new TreeMap<>(Turn.ORDER);

  private final Set<Task> postponed = new HashSet<>();
  private boolean isGeneralizing;

  private Fixpoint(Evidence evidence) {
    this.evidence = evidence;
    this.store = evidence.solution().store();
    this.calls = new CallGraph(evidence.codebase(), evidence.overrides());
  }

  /** Fills the store behind the evidence, and tells where limits were reached. */
  public static ReachedLimits solve(Evidence evidence) {
    Fixpoint fixpoint = new Fixpoint(evidence);
    fixpoint.start(new InitialTasks(evidence));
    fixpoint.sweepUntilStable();
    fixpoint.isGeneralizing = true;
    fixpoint.postponed.forEach(fixpoint::schedule);
    fixpoint.sweepUntilStable();
    return new ReachedLimits(fixpoint.limits);
  }

  /** Declarations go first, since nearly every body reads a default or an attribute. */
  private void start(InitialTasks tasks) {
    calls.sort();
    run(tasks.slots());
    run(tasks.declarations());
    settle(END_OF_SWEEP);
    tasks.others().forEach(this::schedule);
  }

  private void sweepUntilStable() {
    while (!due.isEmpty()) {
      sweep();
    }
  }

  private void sweep() {
    List<Task> waiting = due.values().stream().flatMap(Set::stream).toList();
    due.clear();
    calls.sort();
    waiting.forEach(this::schedule);
    for (Turn next = due.firstKey(); next != null; ) {
      settle(next.height());
      next = due.higherKey(new Turn(next.height(), Integer.MAX_VALUE));
    }
  }

  private void settle(int height) {
    Turn first = new Turn(height, 0);
    for (Turn turn = due.ceilingKey(first);
        turn != null && turn.height() == height;
        turn = due.ceilingKey(first)) {
      run(Objects.requireNonNull(due.remove(turn)));
    }
  }

  private void schedule(Task task) {
    if (task.isCostly() && !isGeneralizing) {
      postponed.add(task);
      return;
    }
    int height =
        task instanceof Task.ReadScope
            ? END_OF_SWEEP - 1
            : task.routine().map(calls::heightOf).orElse(END_OF_SWEEP);
    int stage = task.readsBody() ? 1 : task instanceof Task.DeriveType ? 0 : 2;
    due.computeIfAbsent(new Turn(height, stage), key -> new HashSet<>()).add(task);
  }

  private void run(Collection<Task> batch) {
    Map<Task, Integer> steps = new HashMap<>();
    batch.forEach(task -> steps.put(task, cyclicSteps(task)));
    List<Run> runs = WorkQueue.map(batch, task -> run(task, steps.getOrDefault(task, 0)));
    runs.forEach(run -> limits.put(run.task(), run.update().limits()));
    runs.forEach(run -> run.newReads().forEach(cell -> noteRead(run.task(), cell)));
    runs.forEach(this::commit);
  }

  private Run run(Task task, int cyclicSteps) {
    Set<Cell> reads = new HashSet<>();
    Evidence watched = evidence.reportingReadsTo(reads::add);
    LimitLog.Logged<Task.Update> update = LimitLog.during(() -> task.run(watched, cyclicSteps));
    reads.removeIf(cell -> dependencies.readersOf(cell).contains(task));
    return new Run(task, reads, update);
  }

  /** Bodies are never widened: every cycle passes through something that is derived. */
  private int cyclicSteps(Task task) {
    int steps = changes.getOrDefault(task, 0);
    return task.readsBody() || Limit.GROWTH_STEPS.allows(steps) || !dependencies.feedsItself(task)
        ? 0
        : steps;
  }

  private void noteRead(Task task, Cell cell) {
    if (cell instanceof Cell.TypeOf type
        && type.slot() instanceof Slot.OfResult result
        && task instanceof Task.ReadRoutine reader) {
      calls.add(reader.function(), result.routine());
    } else if (cell instanceof Cell.CallRulesOf rules) {
      introduce(new Task.GeneralizeRoutine(rules.routine()));
    }
    // A task may look at its own last outcome, which is no reason to run it again.
    if (!(task instanceof Task.DeriveType own && cell.equals(new Cell.TypeOf(own.slot())))) {
      dependencies.noteRead(task, cell);
    }
  }

  private void commit(Run run) {
    List<Cell> changed = run.update().value().applyTo(store);
    if (!changed.isEmpty()) {
      changes.merge(run.task(), 1, Integer::sum);
      dependencies.noteWrites(run.task(), changed);
    }
    for (Cell cell : changed) {
      dependencies.readersOf(cell).forEach(this::schedule);
      if (cell instanceof Cell.FlowsInto flows) {
        introduce(new Task.DeriveType(flows.slot()));
      }
    }
  }

  /** Schedules a task that has never run. */
  private void introduce(Task task) {
    if (!limits.containsKey(task)) {
      schedule(task);
    }
  }
}
