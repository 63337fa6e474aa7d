package dev.stubtrace.inferrer.observation;

import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.python.fingerprint.OutlinedFunction;
import dev.stubtrace.tracer.model.Call;
import dev.stubtrace.tracer.model.FunctionRef;
import dev.stubtrace.tracer.model.Shape;
import dev.stubtrace.tracer.model.Trace;
import dev.stubtrace.tracer.model.TracedFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Matches the functions of a trace with those of the sources. */
final class TracedFunctions {
  private final Trace trace;
  private final Map<Routine, List<FunctionRef>> references = new HashMap<>();
  private final Map<FunctionRef, Routine> routines = new HashMap<>();

  TracedFunctions(Codebase codebase, Trace trace) {
    this.trace = trace;
    Map<String, Set<String>> paths = new HashMap<>();
    for (TracedFile file : trace.files()) {
      paths.computeIfAbsent(file.module(), module -> new TreeSet<>()).add(file.path());
    }
    for (Routine routine : codebase.routines()) {
      OutlinedFunction outlined = routine.outlined();
      List<FunctionRef> known =
          paths.getOrDefault(routine.module().name().module(), Set.of()).stream()
              .map(path -> new FunctionRef(path, outlined.qualname(), outlined.fingerprint()))
              .toList();
      references.put(routine, known);
      known.forEach(reference -> routines.put(reference, routine));
    }
  }

  List<Call> callsOf(Routine routine) {
    return references.getOrDefault(routine, List.of()).stream()
        .flatMap(function -> trace.callsOf(function).stream())
        .filter(call -> call.arguments().size() == routine.parameters().size())
        .toList();
  }

  /**
   * Whether the call's arguments include the tuple of {@code *args} or the dict of {@code
   * **kwargs}.
   */
  boolean isVariadic(Call call) {
    Routine routine = routines.get(call.function());
    return routine != null && routine.argumentPositions().stream().anyMatch(routine::isVariadic);
  }

  /** What a call gave its caller, if not its result. Without the source, only a yield shows it. */
  Optional<Shape.Resumable.Kind> kindOf(Call call) {
    Routine routine = routines.get(call.function());
    boolean yields = routine == null ? !call.yielded().isEmpty() : routine.isGenerator();
    if (routine != null && routine.isAsync()) {
      return Optional.of(
          yields ? Shape.Resumable.Kind.ASYNC_GENERATOR : Shape.Resumable.Kind.COROUTINE);
    }
    return yields ? Optional.of(Shape.Resumable.Kind.GENERATOR) : Optional.empty();
  }
}
