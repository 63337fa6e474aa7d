package dev.stubtrace.inferrer.code;

import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Stmt;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Questions that the syntax of a function's body answers alone. */
public final class Bodies {
  private Bodies() {}

  /** The nodes of a function, but not those of the functions and classes inside it. */
  public static <N extends Node> List<N> own(Node function, Class<N> kind) {
    List<N> found = new ArrayList<>();
    walkOwn(
        function,
        node -> {
          if (kind.isInstance(node)) {
            found.add(kind.cast(node));
          }
        });
    return found;
  }

  private static void walkOwn(Node function, Consumer<Node> visitor) {
    for (Node child : function.children()) {
      visitor.accept(child);
      boolean opensScope =
          child instanceof Stmt.FunctionDef
              || child instanceof Expr.Lambda
              || child instanceof Stmt.ClassDef;
      if (!opensScope) {
        walkOwn(child, visitor);
      }
    }
  }

  static boolean yields(Node function) {
    return own(function, Expr.class).stream()
        .anyMatch(node -> node instanceof Expr.Yield || node instanceof Expr.YieldFrom);
  }

  /** Whether the body is there to be overridden, so that it says nothing about the result. */
  public static boolean isPlaceholder(Routine routine) {
    if (!(routine.node() instanceof Stmt.FunctionDef function)) {
      return false;
    }
    List<Stmt> work = function.body().stream().filter(Bodies::doesWork).toList();
    if (work.isEmpty()) {
      return routine.header().has(Decorator.ABSTRACT)
          || routine.owner().filter(ClassInfo::isProtocol).isPresent();
    }
    return routine.outlined().returns().isEmpty()
        && work.get(work.size() - 1) instanceof Stmt.Raise raise
        && (routine.header().has(Decorator.ABSTRACT) || isNotImplemented(raise.exc()));
  }

  private static boolean doesWork(Stmt statement) {
    return !(statement instanceof Stmt.Pass)
        && !(statement instanceof Stmt.ExprStmt only && only.value() instanceof Expr.Constant);
  }

  private static boolean isNotImplemented(@Nullable Expr exception) {
    Expr raised = exception instanceof Expr.Call call ? call.func() : exception;
    return raised instanceof Expr.Name name && name.id().startsWith("NotImplemented");
  }

  /** Whether a generator handles what is thrown into it, and so needs more than an iterator has. */
  public static boolean catchesAtYield(Routine routine) {
    return own(routine.node(), Stmt.Try.class).stream()
        .filter(attempt -> !attempt.handlers().isEmpty())
        .anyMatch(attempt -> attempt.body().stream().allMatch(Bodies::onlyYields));
  }

  /** Anything more than a yield of names and arithmetic may be what the handler is there for. */
  private static boolean onlyYields(Stmt statement) {
    return yields(statement)
        && own(statement, Expr.class).stream()
            .noneMatch(part -> part instanceof Expr.Call || part instanceof Expr.Subscript);
  }
}
