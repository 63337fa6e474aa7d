package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.RoutineHeader;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Cell;
import dev.stubtrace.inferrer.constraint.Flow;
import dev.stubtrace.inferrer.constraint.Solution;
import dev.stubtrace.inferrer.constraint.Summary;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.limit.Limit;
import dev.stubtrace.python.type.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One pass of the interpreter: what it may ask, and where it notes what it finds. */
final class Evaluation {
  /** What the pass is for. */
  enum Mode {
    /** Parameters are probes, and what is done with them is noted. */
    GENERAL,
    /** The types of the arguments are exact, so that a test can rule a branch out. */
    SPECIALIZED,
    /** The same, and the closures that are made on the way keep what they captured. */
    DECORATING
  }

  private final Interpreter interpreter;
  private final Mode mode;
  private final int depth;
  private final Collection<Type> exact;
  private final Map<Routine, Frame> makers;
  private final Summary summary = Summary.empty();
  private final List<Integer> failures;
  private final Solution solution;
  private @Nullable Effects recording;
  private int callsFollowed;

  Use.Attempt attempt = Use.Attempt.OUTSIDE;
  Map<Reference, Type> exactAttributes = Map.of();

  /** {@code exact} has the types of the arguments that a specialization is about. */
  Evaluation(Interpreter interpreter, Mode mode, Collection<Type> exact) {
    this(interpreter, mode, exact, 1, new HashMap<>(), new ArrayList<>());
  }

  private Evaluation(
      Interpreter interpreter,
      Mode mode,
      Collection<Type> exact,
      int depth,
      Map<Routine, Frame> makers,
      List<Integer> failures) {
    this.failures = failures;
    this.exact = exact;
    this.interpreter = interpreter;
    this.mode = mode;
    this.depth = depth;
    this.makers = makers;
    this.solution = new Solution(interpreter.solution().store(), this::noteRead);
  }

  Codebase codebase() {
    return interpreter.codebase;
  }

  Algebra algebra() {
    return interpreter.algebra;
  }

  Insertions insertions() {
    return interpreter.insertions;
  }

  Solution solution() {
    return solution;
  }

  Summary summary() {
    return summary;
  }

  OperationCache operations() {
    return interpreter.operations;
  }

  void note(Use use) {
    summary.uses().add(new Use(use.probe(), use.seenAs(), use.constraint(), use.line(), attempt));
    if (recording != null) {
      recording.uses.add(use);
    }
  }

  void note(Flow flow) {
    summary.flows().add(flow);
    if (recording != null) {
      recording.flows.add(flow);
    }
  }

  void noteFailure(int line) {
    failures.add(line);
    if (recording != null) {
      recording.fails = true;
    }
  }

  /** The lines at which an operation failed, here or in a callee that was followed. */
  List<Integer> failures() {
    return failures;
  }

  private void noteRead(Cell cell) {
    interpreter.solution().onRead().accept(cell);
    if (recording != null && !recording.reads.contains(cell)) {
      recording.reads.add(cell);
    }
  }

  boolean isRecording() {
    return recording != null;
  }

  Type recordingInto(Effects effects, Supplier<Type> work) {
    recording = effects;
    Type result = work.get();
    recording = null;
    return result;
  }

  boolean isSpecialized() {
    return mode != Mode.GENERAL;
  }

  boolean isDecorating() {
    return mode == Mode.DECORATING;
  }

  /** The frame in which each nested function was last defined. */
  Map<Routine, Frame> makers() {
    return makers;
  }

  Type typeOf(Slot slot) {
    Type known = solution().typeOf(slot);
    return slot instanceof Slot.OfVariable
        ? published(slot).orElseGet(() -> PartialTypes.openIfBlank(known))
        : known;
  }

  /** What a client is told of a slot, as a probe, so that what it does with that is noted. */
  Optional<Type> published(Slot slot) {
    return interpreter
        .published
        .of(slot)
        .map(type -> algebra().parts().probed(Probe.of(slot), type));
  }

  Optional<Type> publishedResult(Routine routine, Map<Integer, Type> arguments) {
    return interpreter
        .published
        .ofCall(routine, arguments)
        .map(type -> algebra().parts().probed(Probe.of(new Slot.OfResult(routine)), type));
  }

  boolean readsClient() {
    return !interpreter.published.equals(PublishedTypes.NONE) && !readsAsChecker();
  }

  boolean readsAsChecker() {
    return interpreter.published.readsAsChecker();
  }

  /** A parameter as its body sees it. */
  Type parameter(Routine routine, int position) {
    RoutineHeader header = routine.header();
    if (position < routine.firstArgument()) {
      return header.receiver().orElseThrow();
    }
    Optional<Type> written = header.writtenParameters().get(position);
    if (written.isPresent()) {
      return written.get();
    }
    Slot.OfParameter slot = new Slot.OfParameter(routine, position);
    return published(slot).orElseGet(() -> algebra().parts().probed(Probe.of(slot), typeOf(slot)));
  }

  /** Whether the pass is about one of these arguments, or about a part or a container of one. */
  private boolean isAbout(Collection<Type> arguments) {
    if (isDecorating()) {
      return depth == 1
          || arguments.stream().anyMatch(one -> one.contains(Type.Callable.class::isInstance));
    }
    return arguments.stream()
        .anyMatch(
            one ->
                exact.stream()
                    .anyMatch(given -> given.contains(one::equals) || one.contains(given::equals)));
  }

  /** A pass over a callee with exact arguments, while that is still worth its cost. */
  Optional<Evaluation> deeper(Collection<Type> arguments) {
    if (recording != null && !arguments.isEmpty()) {
      recording.markUnrepeatable();
    }
    return !isAbout(arguments)
            || Limit.INLINING_DEPTH.isExceededBy(depth + 1)
            || Limit.INLINED_CALLS.isExceededBy(++callsFollowed)
        ? Optional.empty()
        : Optional.of(new Evaluation(interpreter, mode, arguments, depth + 1, makers, failures));
  }
}
