package dev.stubtrace.stubgen.update;

import static java.util.Objects.requireNonNullElse;

import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.syntax.Alias;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Stmt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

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
      boundBy(statement)
          .forEach(
              name -> bindings.computeIfAbsent(name, unused -> new ArrayList<>()).add(statement));
    }
  }

  private static Stream<String> boundBy(Stmt statement) {
    if (statement instanceof Stmt.FunctionDef function) {
      return Stream.of(function.name());
    } else if (statement instanceof Stmt.ClassDef type) {
      return Stream.of(type.name());
    }
    return statement.children().stream().flatMap(Block::target);
  }

  private static Stream<String> target(Node node) {
    if (node instanceof Alias alias) {
      return Stream.of(requireNonNullElse(alias.asname(), ModuleNames.parts(alias.name()).get(0)));
    }
    return node instanceof Expr.Name name && name.ctx() == Expr.Context.STORE
        ? Stream.of(name.id())
        : Stream.empty();
  }
}
