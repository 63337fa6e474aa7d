package dev.stubtrace.inferrer.solve;

import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.declared.ClassInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The tasks that exist before any body has been read. Reading brings more. */
record InitialTasks(Evidence evidence) {
  /** What the run alone says of each slot. */
  List<Task> slots() {
    List<Slot> slots = new ArrayList<>(evidence.observations().variables().slots());
    for (Slot.OfVariable slot : evidence.observations().descriptors().slots()) {
      slots.addAll(List.of(slot, new Slot.OnClass(slot.name())));
    }
    for (Routine routine : evidence.codebase().routines()) {
      slots.add(new Slot.OfResult(routine));
      routine.arguments().forEach(slots::add);
    }
    return slots.stream().distinct().<Task>map(Task.DeriveType::new).toList();
  }

  /** The bodies that give defaults, variables and attributes their first values. */
  List<Task> declarations() {
    List<Scope> scopes = evidence.codebase().scopes();
    List<Task> tasks = readers(InitialTasks::isConstructor);
    for (int i = 0; i < scopes.size(); i++) {
      tasks.add(new Task.ReadScope(i, scopes.get(i)));
    }
    return tasks;
  }

  List<Task> others() {
    List<Task> tasks = readers(routine -> !isConstructor(routine));
    for (Routine routine : evidence.codebase().routines()) {
      if (!routine.header().wrappers().isEmpty()) {
        tasks.add(new Task.DeriveType(new Slot.OfDecoratedResult(routine)));
      }
    }
    for (ClassInfo info : evidence.codebase().classes()) {
      info.body().ifPresent(body -> tasks.add(new Task.GeneralizeClass(info)));
    }
    return tasks;
  }

  private List<Task> readers(Predicate<Routine> isWanted) {
    List<Task> tasks = new ArrayList<>();
    int scopes = evidence.codebase().scopes().size();
    for (Routine routine : evidence.codebase().routines()) {
      if (routine.enclosing().isEmpty() && isWanted.test(routine)) {
        tasks.add(new Task.ReadRoutine(scopes + routine.id(), routine));
      }
    }
    return tasks;
  }

  private static boolean isConstructor(Routine routine) {
    return routine.name().equals("__init__");
  }
}
