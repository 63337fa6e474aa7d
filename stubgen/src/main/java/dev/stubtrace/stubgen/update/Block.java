package dev.stubtrace.stubgen.update;

import dev.stubtrace.python.syntax.BoundNames;
import dev.stubtrace.python.syntax.Stmt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The top level or a class body of an existing stub, with every branch of its conditions. */
final class Block {
  private final List<Stmt> statements = new ArrayList<>();
  private final Map<String, List<Stmt>> bindings = new HashMap<>();

  Block(List<Stmt> body) {
    body.forEach(this::add);
  }

  List<Stmt> statements() {
    return statements;
  }

  Set<String> names() {
    return bindings.keySet();
  }

  /** The statements that bind a name, in order. */
  List<Stmt> binding(String name) {
    return bindings.getOrDefault(name, List.of());
  }

  private void add(Stmt statement) {
    if (statement instanceof Stmt.If branch) {
      branch.body().forEach(this::add);
      branch.orelse().forEach(this::add);
    } else {
      statements.add(statement);
      BoundNames.of(List.of(statement))
          .all()
          .forEach(
              name -> bindings.computeIfAbsent(name, unused -> new ArrayList<>()).add(statement));
    }
  }
}
