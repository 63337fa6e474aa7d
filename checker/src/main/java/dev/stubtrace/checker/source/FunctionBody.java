package dev.stubtrace.checker.source;

import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Stmt;
import java.util.stream.Stream;

/** The code that a function runs itself, without that of the functions and classes inside it. */
public record FunctionBody(Stmt.FunctionDef function) {
  public boolean isGenerator() {
    return nodes().anyMatch(node -> node instanceof Expr.Yield || node instanceof Expr.YieldFrom);
  }

  Stream<Expr> returnedValues() {
    return nodes()
        .flatMap(
            node ->
                Stream.ofNullable(
                    node instanceof Stmt.Return statement ? statement.value() : null));
  }

  private Stream<Node> nodes() {
    return function.body().stream().flatMap(FunctionBody::withOwnChildren);
  }

  private static Stream<Node> withOwnChildren(Node node) {
    if (node instanceof Stmt.FunctionDef
        || node instanceof Expr.Lambda
        || node instanceof Stmt.ClassDef) {
      return Stream.empty();
    }
    return Stream.concat(
        Stream.of(node), node.children().stream().flatMap(FunctionBody::withOwnChildren));
  }
}
