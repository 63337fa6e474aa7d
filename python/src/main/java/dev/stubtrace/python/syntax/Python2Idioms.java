package dev.stubtrace.python.syntax;

import java.util.List;

/** Python 2 that the newest Python 3 also parses, with a meaning that nobody intends. */
final class Python2Idioms {
  private Python2Idioms() {}

  /** Whether a tree that was read as Python 3 holds any. */
  static boolean occurIn(List<? extends Node> nodes) {
    for (Node node : nodes) {
      if (node instanceof Expr) {
        continue;
      }
      if (isPrintToFile(node) || isExceptWithName(node) || occurIn(node.children())) {
        return true;
      }
    }
    return false;
  }

  /** {@code print >>log, message}. */
  private static boolean isPrintToFile(Node node) {
    if (!(node instanceof Stmt.ExprStmt statement)) {
      return false;
    }
    Expr first =
        statement.value() instanceof Expr.Tuple tuple && !tuple.elts().isEmpty()
            ? tuple.elts().get(0)
            : statement.value();
    return first instanceof Expr.BinOp shift
        && shift.op() == BinaryOperator.RSHIFT
        && shift.left() instanceof Expr.Name name
        && name.id().equals("print");
  }

  /** {@code except Error, e}, where the second is not spelled like a class. */
  private static boolean isExceptWithName(Node node) {
    if (!(node instanceof ExceptHandler handler
        && handler.type() instanceof Expr.Tuple types
        && types.elts().size() == 2)) {
      return false;
    }
    Expr second = types.elts().get(1);
    boolean isBare = types.span().end() == second.span().end();
    return isBare
        && (second instanceof Expr.Tuple
            || (second instanceof Expr.Name name
                && name.id().chars().noneMatch(Character::isUpperCase)));
  }
}
