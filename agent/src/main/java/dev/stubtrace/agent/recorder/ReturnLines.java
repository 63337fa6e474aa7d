package dev.stubtrace.agent.recorder;

import dev.stubtrace.python.fingerprint.OutlinedFunction;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Literal;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.tracer.model.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Tells which return statement ran, from the only clue that Jython leaves: the last line begun. */
final class ReturnLines {
  private final List<Exit> exits = new ArrayList<>();
  private final List<Cleanup> cleanups = new ArrayList<>();
  private final boolean isLambda;

  ReturnLines(OutlinedFunction function, SourceFile text) {
    isLambda = function.node() instanceof Expr.Lambda;
    for (Stmt.Return statement : function.returns()) {
      exits.add(new Exit(exits.size(), statement, Lines.of(statement.span(), text)));
    }
    if (!exits.isEmpty()) {
      function.node().walk(node -> noteCleanup(node, text));
    }
  }

  private void noteCleanup(Node node, SourceFile text) {
    if (node instanceof Stmt.Try attempt && !attempt.finalbody().isEmpty()) {
      var block = new Span(attempt.finalbody().get(0).span().start(), attempt.span().end());
      cleanups.add(new Cleanup(attempt.span(), Lines.of(block, text)));
    }
  }

  /** The statement's index, or {@code FELL_OFF_END}. */
  int statementAt(int line, boolean gaveNone) {
    if (isLambda) {
      return 0;
    }
    // The test of `if ready: return 1` begins the same line, so the value has to fit as well.
    List<Exit> fitting = exits.stream().filter(exit -> exit.canGive(gaveNone)).toList();
    return fitting.stream()
        .filter(exit -> exit.lines().contains(line))
        .findFirst()
        .or(() -> fitting.stream().filter(exit -> isCleanedUpAt(exit, line)).findFirst())
        .or(() -> gaveNone ? Optional.empty() : fitting.stream().findFirst())
        .map(Exit::index)
        .orElse(Outcome.Returned.FELL_OFF_END);
  }

  /** A {@code finally} block runs after the return statement, and hides its line. */
  private boolean isCleanedUpAt(Exit exit, int line) {
    return cleanups.stream()
        .anyMatch(
            cleanup ->
                cleanup.block().contains(line)
                    && cleanup.statement().contains(exit.statement().span()));
  }

  private record Lines(int first, int last) {
    static Lines of(Span span, SourceFile text) {
      return new Lines(text.line(span.start()), text.line(span.end() - 1));
    }

    boolean contains(int line) {
      return first <= line && line <= last;
    }
  }

  private record Cleanup(Span statement, Lines block) {}

  private record Exit(int index, Stmt.Return statement, Lines lines) {
    boolean canGive(boolean none) {
      Expr value = statement.value();
      if (value instanceof Expr.Constant constant) {
        return none == (constant.value() == Literal.Singleton.NONE);
      }
      return none || value != null;
    }
  }
}
