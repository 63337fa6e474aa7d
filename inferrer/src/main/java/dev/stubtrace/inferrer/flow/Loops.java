package dev.stubtrace.inferrer.flow;

import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.Type;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs the body of a loop, and once more if that changed the types that it starts from. */
final class Loops {
  private static final int MAX_PASSES = 2;

  /** Passes multiply with depth, and an outer loop repeats the inner ones anyway. */
  private static final int MAX_REPEATED_DEPTH = 2;

  private final Frame frame;
  private Environment breaks = Environment.UNREACHABLE;
  private Environment continues = Environment.UNREACHABLE;
  private int depth;

  Loops(Frame frame) {
    this.frame = frame;
  }

  /** False if the statement has nothing to do with loops. */
  boolean execute(Stmt statement) {
    if (statement instanceof Stmt.For loop) {
      forEach(loop);
    } else if (statement instanceof Stmt.While loop) {
      repeat(() -> frame.conditions.test(loop.test()), loop.body(), loop.orelse(), end -> {});
    } else if (statement instanceof Stmt.Break) {
      breaks = breaks.merge(frame.environment, frame.algebra);
      frame.stop();
    } else if (statement instanceof Stmt.Continue) {
      continues = continues.merge(frame.environment, frame.algebra);
      frame.stop();
    } else {
      return false;
    }
    return true;
  }

  private void forEach(Stmt.For loop) {
    Type iterable = frame.expressions.evaluate(loop.iter());
    Type item = frame.containers.itemOf(iterable, loop.isAsync());
    Supplier<Conditions.Branches> next =
        () -> {
          Environment exhausted = frame.environment;
          frame.assignments.assign(loop.target(), item, null);
          return new Conditions.Branches(item, frame.environment, exhausted);
        };
    repeat(next, loop.body(), loop.orelse(), end -> narrowIterable(loop, end));
  }

  private void narrowIterable(Stmt.For loop, Environment endOfPass) {
    frame.environment =
        frame.conditions.withEveryItem(frame.environment, loop.iter(), loop.target(), endOfPass);
  }

  /** Calls {@code onExhausted} with the state at the end of a pass, where the loop runs out. */
  private void repeat(
      Supplier<Conditions.Branches> next,
      List<Stmt> body,
      List<Stmt> orelse,
      Consumer<Environment> onExhausted) {
    Environment outerBreaks = breaks;
    Environment outerContinues = continues;
    breaks = Environment.UNREACHABLE;
    Environment top = frame.environment;
    Environment end = Environment.UNREACHABLE;
    int passes = ++depth > MAX_REPEATED_DEPTH ? 1 : MAX_PASSES;
    for (int pass = 0; pass < passes; pass++) {
      continues = Environment.UNREACHABLE;
      end = frame.statements.from(next.get().whenTrue(), body).merge(continues, frame.algebra);
      Environment previous = top;
      top = top.merge(end, frame.algebra);
      frame.environment = top;
      if (isSteady(previous, top)) {
        break;
      }
    }
    depth--;
    Environment broken = breaks;
    breaks = outerBreaks;
    continues = outerContinues;
    frame.environment = next.get().whenFalse();
    onExhausted.accept(end);
    frame.statements.block(orelse);
    frame.merge(broken);
  }

  /** Names that the body introduced do not count: it assigns them before it reads them. */
  private static boolean isSteady(Environment before, Environment after) {
    return before.locals().entrySet().stream()
        .allMatch(known -> known.getValue().equals(after.locals().get(known.getKey())));
  }
}
