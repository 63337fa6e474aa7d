package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.python.type.Type;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where the evaluation of a body stands. Control flow is told to it as branches and merges. */
final class FlowState {
  /** The states in which a block was left other than by its end. */
  record Jumps(Environment breaks, Environment continues) {
    static final Jumps NONE = new Jumps(Environment.UNREACHABLE, Environment.UNREACHABLE);
  }

  private final Algebra algebra;
  private Environment current = Environment.empty();
  private Jumps jumps = Jumps.NONE;

  /** Every state that the innermost guarded block has been in; null outside any. */
  private @Nullable Environment passedThrough;

  FlowState(Algebra algebra) {
    this.algebra = algebra;
  }

  Environment now() {
    return current;
  }

  /** The variable of that name, if it has a value here. */
  Optional<Environment.Local> local(String name) {
    return current.local(name);
  }

  boolean isReachable() {
    return current.isReachable();
  }

  /** Follows one path from a state, and gives the state at its end. */
  Environment branch(Environment start, Runnable path) {
    current = start;
    if (start.isReachable()) {
      path.run();
    }
    return current;
  }

  /** Goes on from where any of these paths ended. */
  void merge(Environment... ends) {
    current = either(ends);
  }

  Environment either(Environment... states) {
    Environment merged = Environment.UNREACHABLE;
    for (Environment state : states) {
      merged = merged.merge(state, algebra::join);
    }
    return merged;
  }

  /** Ends the current path, as a raise does. */
  void stop() {
    current = Environment.UNREACHABLE;
  }

  /** Runs a block, and gives all the states in which an exception could leave it. */
  Environment guard(Runnable block) {
    Environment outer = passedThrough;
    passedThrough = current;
    block.run();
    Environment interrupted = Objects.requireNonNull(passedThrough);
    passedThrough = outer == null ? null : either(outer, interrupted);
    return interrupted;
  }

  /** Runs a block, and takes its jumps away from the loop around it. */
  Jumps catchJumps(Runnable block) {
    Jumps outer = jumps;
    jumps = Jumps.NONE;
    block.run();
    Jumps caught = jumps;
    jumps = outer;
    return caught;
  }

  void breakOut() {
    jumps = new Jumps(either(jumps.breaks(), current), jumps.continues());
    stop();
  }

  void continueLoop() {
    jumps = new Jumps(jumps.breaks(), either(jumps.continues(), current));
    stop();
  }

  void assign(Reference reference, Type type, @Nullable Provenance provenance) {
    change(current.assign(new Environment.Local(reference, type, provenance)));
  }

  /** The same value, with another type. */
  void retype(Reference reference, Type type) {
    change(current.narrow(reference, type));
  }

  void unbind(Reference reference) {
    change(current.unbind(reference));
  }

  void forgetPartsOf(Reference owner) {
    change(current.forgetPartsOf(owner));
  }

  private void change(Environment next) {
    current = next;
    passedThrough = passedThrough == null ? null : either(passedThrough, next);
  }
}
