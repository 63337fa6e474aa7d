package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Widening;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Runs the body of a loop until that no longer changes the types that it starts from. */
final class Loops {
  private final Frame frame;
  private final FlowState state;

  /** A nested loop starts from where it ended before, so that passes do not multiply with depth. */
  private final Map<Span, Environment> heads = new HashMap<>();

  Loops(Frame frame) {
    this.frame = frame;
    this.state = frame.state;
  }

  void forEach(Stmt.For loop) {
    Type iterable = frame.expressions.evaluate(loop.iter());
    Type item = frame.containers.itemOf(iterable, loop.isAsync());
    Supplier<Conditions.Branches> next =
        () -> {
          Environment exhausted = state.now();
          frame.assignments.assign(loop.target(), item, null);
          return new Conditions.Branches(item, state.now(), exhausted);
        };
    Ends ends = repeat(loop, next, loop.body());
    Environment exhausted =
        frame.conditions.withEveryItem(ends.exhausted(), loop.iter(), loop.target(), ends.ofPass());
    state.merge(frame.statements.from(exhausted, loop.orelse()), ends.broken());
  }

  void repeatWhile(Stmt.While loop) {
    Ends ends = repeat(loop, () -> frame.conditions.test(loop.test()), loop.body());
    state.merge(frame.statements.from(ends.exhausted(), loop.orelse()), ends.broken());
  }

  /** The states at the end of a pass, where the loop runs out, and where it is broken off. */
  private record Ends(Environment ofPass, Environment exhausted, Environment broken) {}

  private Ends repeat(Stmt loop, Supplier<Conditions.Branches> next, List<Stmt> body) {
    Environment head =
        state.either(state.now(), heads.getOrDefault(loop.span(), Environment.UNREACHABLE));
    for (int pass = 1; ; pass++) {
      int unboundReads = frame.variables.unboundReads();
      state.merge(head);
      Environment entered = next.get().whenTrue();
      FlowState.Jumps jumps = state.catchJumps(() -> frame.statements.from(entered, body));
      Environment end = state.either(state.now(), jumps.continues());
      int steps = pass;
      Environment before = head;
      head =
          head.merge(
              end,
              (old, more) ->
                  Widening.next(old, frame.algebra.join(old, more), steps, frame.algebra));
      // A name that the body introduces counts only if the body read it before it was bound.
      boolean missedName = pass == 1 && frame.variables.unboundReads() > unboundReads;
      if (before.agreesWith(head) && !missedName) {
        heads.put(loop.span(), head);
        state.merge(head);
        return new Ends(end, next.get().whenFalse(), jumps.breaks());
      }
    }
  }
}
