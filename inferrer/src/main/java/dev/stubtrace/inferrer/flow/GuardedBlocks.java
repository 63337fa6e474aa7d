package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.code.Bodies;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.syntax.ExceptHandler;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.syntax.WithItem;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** Executes {@code try} and {@code with}, whose bodies an exception may leave at any point. */
final class GuardedBlocks {
  private final Frame frame;
  private final FlowState state;

  GuardedBlocks(Frame frame) {
    this.frame = frame;
    this.state = frame.state;
  }

  /** The {@code finally} block runs once for each way into it, so that the ways stay apart. */
  void attempt(Stmt.Try attempt) {
    if (attempt.finalbody().isEmpty()) {
      handle(attempt);
      return;
    }
    List<Environment> interrupted = new ArrayList<>();
    FlowState.Jumps jumps =
        state.catchJumps(() -> interrupted.add(state.guard(() -> handle(attempt))));
    Environment completed = state.now();
    state.merge(frame.statements.from(jumps.breaks(), attempt.finalbody()));
    state.breakOut();
    state.merge(frame.statements.from(jumps.continues(), attempt.finalbody()));
    state.continueLoop();
    frame.statements.from(interrupted.get(0), attempt.finalbody());
    state.merge(frame.statements.from(completed, attempt.finalbody()));
  }

  void with(Stmt.With with) {
    String prefix = with.isAsync() ? "__a" : "__";
    UnaryOperator<Type> outcome = with.isAsync() ? frame.containers::awaited : type -> type;
    boolean maySwallow = false;
    for (WithItem item : with.items()) {
      Type manager = frame.expressions.evaluate(item.contextExpr());
      Type entered = frame.calls.method(manager, prefix + "enter__", List.of(), false);
      if (item.optionalVars() != null) {
        frame.assignments.assign(item.optionalVars(), outcome.apply(entered), null);
      }
      List<Argument> details = Collections.nCopies(3, Argument.positional(Types.UNKNOWN));
      Type verdict = frame.calls.method(manager, prefix + "exit__", details, true);
      maySwallow |=
          (with.isAsync() ? frame.parts.at(verdict, Content.RESULT) : verdict).equals(Types.BOOL);
    }
    if (maySwallow) {
      Environment interrupted = state.guard(() -> frame.statements.block(with.body()));
      state.merge(state.now(), interrupted);
    } else {
      frame.statements.block(with.body());
    }
  }

  private void handle(Stmt.Try attempt) {
    boolean recovers = Bodies.catchesTypeErrors(attempt);
    Use.Attempt outer = frame.reading.attempt;
    List<Integer> failures = frame.reading.failures();
    int before = failures.size();
    frame.reading.attempt = recovers ? Use.Attempt.BLOCK : outer;
    Environment interrupted = state.guard(() -> frame.statements.block(attempt.body()));
    frame.reading.attempt = recovers ? Use.Attempt.HANDLER : outer;
    int inBlock = failures.size();
    Environment completed = state.now();
    Environment after = Environment.UNREACHABLE;
    for (ExceptHandler handler : attempt.handlers()) {
      after = state.either(after, state.branch(interrupted, () -> run(handler, attempt.isStar())));
    }
    frame.reading.attempt = outer;
    // The handlers are for the types that the block fails on, so it takes both to fail.
    if (recovers && (inBlock == before || inBlock == failures.size())) {
      failures.subList(before, failures.size()).clear();
    }
    state.merge(state.either(frame.statements.from(completed, attempt.orelse()), after));
  }

  private void run(ExceptHandler handler, boolean isStar) {
    if (handler.type() != null) {
      Type classes = frame.expressions.evaluate(handler.type());
      frame.note(classes, new Constraint.Raised());
      frame.note(frame.parts.at(classes, Content.ITEM), new Constraint.Raised());
    }
    if (handler.type() != null && handler.target() != null) {
      Type caught = frame.algebra.join(frame.conditions.instancesOf(handler.type()));
      boolean isOrdinary = frame.cache.isAssignable(caught, Types.builtin("Exception"));
      Type group = Types.builtin(isOrdinary ? "ExceptionGroup" : "BaseExceptionGroup", caught);
      frame.assignments.assign(handler.target(), isStar ? group : caught, null);
    }
    frame.statements.block(handler.body());
  }
}
