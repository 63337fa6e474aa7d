package dev.stubtrace.python.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Questions that the syntax of a function's body answers alone. */
public final class FunctionBodies {
  private static final Set<String> SEE_ALL_LOCALS = Set.of("locals", "vars", "eval", "exec");

  private FunctionBodies() {}

  /**
   * The nodes of one kind in the code that a function or a lambda runs itself, in source order. Of
   * a definition inside it, that is the definition and its header, such as its decorators and
   * defaults, but not its body. Given a statement or an expression, this looks at its parts.
   */
  public static <N extends Node> List<N> own(Node function, Class<N> kind) {
    List<N> found = new ArrayList<>();
    List<? extends Node> body = bodyOf(function);
    walkOwn(
        body.isEmpty() ? function.children() : body,
        node -> {
          if (kind.isInstance(node)) {
            found.add(kind.cast(node));
          }
        });
    return found;
  }

  /** Whether its own code has a {@code yield}, which makes a function a generator. */
  public static boolean yields(Node function) {
    return own(function, Expr.class).stream()
        .anyMatch(node -> node instanceof Expr.Yield || node instanceof Expr.YieldFrom);
  }

  /** Whether a statement is more than {@code pass}, an ellipsis or a docstring. */
  public static boolean doesWork(Stmt statement) {
    return !(statement instanceof Stmt.Pass)
        && !(statement instanceof Stmt.ExprStmt only && only.value() instanceof Expr.Constant);
  }

  /** The children of a node that run in the scope around it. */
  public static List<Node> outsideBody(Node node) {
    List<Node> children = node.children();
    return children.subList(0, children.size() - bodyOf(node).size());
  }

  private static void walkOwn(List<? extends Node> nodes, Consumer<Node> visitor) {
    for (Node node : nodes) {
      visitor.accept(node);
      walkOwn(outsideBody(node), visitor);
    }
  }

  /** The last children of a node that opens a scope, and nothing for any other node. */
  public static List<? extends Node> bodyOf(Node node) {
    if (node instanceof Stmt.FunctionDef function) {
      return function.body();
    } else if (node instanceof Stmt.ClassDef type) {
      return type.body();
    }
    return node instanceof Expr.Lambda lambda ? List.of(lambda.body()) : List.of();
  }

  /** Tells the parameters that a function, or one inside it, may look at. */
  public static Predicate<String> touchedBy(Node function) {
    Set<String> names = new HashSet<>();
    for (Node part : bodyOf(function)) {
      part.walk(
          node -> {
            if (node instanceof Expr.Name used) {
              names.add(used.id());
            }
          });
    }
    return Collections.disjoint(names, SEE_ALL_LOCALS) ? names::contains : any -> true;
  }
}
