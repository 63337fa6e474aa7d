package dev.stubtrace.inferrer.code;

import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Literal;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Stmt;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the local variables that start as None or as an empty container. */
final class EmptyLocals {
  private static final Set<String> CONTAINERS =
      Set.of("dict", "list", "set", "deque", "OrderedDict");

  private EmptyLocals() {}

  static Map<String, Stmt.Assign> of(Routine routine) {
    Map<String, Stmt.Assign> found = new LinkedHashMap<>();
    if (routine.node() instanceof Stmt.FunctionDef function) {
      Set<String> seen = new HashSet<>();
      function.parameters().forEach(parameter -> seen.add(parameter.name()));
      search(function.body(), seen, found);
    }
    return found;
  }

  private static void search(
      List<? extends Node> nodes, Set<String> seen, Map<String, Stmt.Assign> found) {
    for (Node node : nodes) {
      if (node instanceof Stmt.Assign assign
          && assign.targets().size() == 1
          && assign.targets().get(0) instanceof Expr.Name name
          && name.span().start() == assign.span().start()
          && isEmpty(assign.value())
          && seen.add(name.id())) {
        found.put(name.id(), assign);
      } else if (node instanceof Stmt.AnnAssign declared
          && declared.target() instanceof Expr.Name name) {
        seen.add(name.id());
        found.remove(name.id());
      } else if (node instanceof Expr.Name name) {
        seen.add(name.id());
      } else if (node instanceof Stmt.Global global) {
        seen.addAll(global.names());
      } else if (node instanceof Stmt.Nonlocal outer) {
        seen.addAll(outer.names());
      } else if (!(node instanceof Stmt.FunctionDef || node instanceof Stmt.ClassDef)) {
        search(node.children(), seen, found);
      }
    }
  }

  private static boolean isEmpty(Expr value) {
    if (value instanceof Expr.Call call) {
      return call.args().isEmpty()
          && call.keywords().isEmpty()
          && call.func() instanceof Expr.Name callee
          && CONTAINERS.contains(callee.id());
    }
    return value instanceof Expr.Constant constant
        ? constant.value() == Literal.Singleton.NONE
        : (value instanceof Expr.ListDisplay || value instanceof Expr.Dict)
            && value.children().isEmpty();
  }
}
