package dev.stubtrace.stubgen.apply;

import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.syntax.Alias;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Pattern;
import dev.stubtrace.python.syntax.Stmt;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The names that one scope binds or deletes, on any path, each with the nodes that do so. */
final class BoundNames {
  private final Map<String, List<Node>> binders = new TreeMap<>();

  private BoundNames() {}

  /** With the names that functions bind through {@code global}. */
  static BoundNames of(ParsedFile file) {
    BoundNames names = of(file.body());
    file.walk(
        node -> {
          if (node instanceof Stmt.Global global) {
            global.names().forEach(name -> names.add(name, global));
          }
        });
    return names;
  }

  static BoundNames of(List<Stmt> body) {
    BoundNames names = new BoundNames();
    body.forEach(names::visit);
    return names;
  }

  Set<String> all() {
    return binders.keySet();
  }

  /** For an import, the node is the whole statement. */
  List<Node> binders(String name) {
    return binders.getOrDefault(name, List.of());
  }

  static String boundBy(Alias alias) {
    return alias.asname() != null ? alias.asname() : ModuleNames.parts(alias.name()).get(0);
  }

  private void visit(Node node) {
    if (node instanceof Stmt.FunctionDef function) {
      add(function.name(), node);
    } else if (node instanceof Stmt.ClassDef type) {
      add(type.name(), node);
    } else {
      add(nameBoundBy(node), node);
      for (Node child : node.children()) {
        if (child instanceof Alias alias) {
          add(boundBy(alias), node);
        } else {
          visit(child);
        }
      }
    }
  }

  private static @Nullable String nameBoundBy(Node node) {
    if (node instanceof Expr.Name name && name.ctx() != Expr.Context.LOAD) {
      return name.id();
    } else if (node instanceof Pattern.MatchAs capture) {
      return capture.name();
    } else if (node instanceof Pattern.MatchStar capture) {
      return capture.name();
    }
    return node instanceof Pattern.MatchMapping mapping ? mapping.rest() : null;
  }

  private void add(@Nullable String name, Node binder) {
    if (name != null) {
      binders.computeIfAbsent(name, unused -> new ArrayList<>()).add(binder);
    }
  }
}
