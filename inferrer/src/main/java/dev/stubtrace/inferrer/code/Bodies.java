package dev.stubtrace.inferrer.code;

import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.FunctionBodies;
import dev.stubtrace.python.syntax.Stmt;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Questions that the syntax of a function's body answers alone. */
public final class Bodies {
  private Bodies() {}

  /** Whether the body is there to be overridden, so that it says nothing about the result. */
  static boolean isPlaceholder(Routine routine) {
    if (!(routine.node() instanceof Stmt.FunctionDef function)) {
      return false;
    }
    List<Stmt> work = function.body().stream().filter(FunctionBodies::doesWork).toList();
    if (work.isEmpty()) {
      return routine.header().has(Decorator.ABSTRACT)
          || routine.owner().filter(ClassInfo::isProtocol).isPresent();
    }
    return routine.outlined().returns().isEmpty()
        && work.get(work.size() - 1) instanceof Stmt.Raise raise
        && (routine.header().has(Decorator.ABSTRACT) || isNotImplemented(raise.exc()));
  }

  private static boolean isNotImplemented(@Nullable Expr exception) {
    Expr raised = exception instanceof Expr.Call call ? call.func() : exception;
    return raised instanceof Expr.Name name && name.id().startsWith("NotImplemented");
  }

  /** Whether a generator handles what is thrown into it, and so needs more than an iterator has. */
  public static boolean catchesAtYield(Routine routine) {
    return FunctionBodies.own(routine.node(), Stmt.Try.class).stream()
        .filter(attempt -> !attempt.handlers().isEmpty())
        .anyMatch(attempt -> attempt.body().stream().allMatch(Bodies::onlyYields));
  }

  /** Anything more than a yield of names and arithmetic may be what the handler is there for. */
  private static boolean onlyYields(Stmt statement) {
    return FunctionBodies.yields(statement)
        && FunctionBodies.own(statement, Expr.class).stream()
            .noneMatch(part -> part instanceof Expr.Call || part instanceof Expr.Subscript);
  }
}
