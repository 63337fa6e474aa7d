package dev.stubtrace.python.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The names that the body of one scope binds or deletes, on any path, each with the nodes that do
 * so. A function's parameters are not in its body, and what a star import binds is not known here.
 */
public final class BoundNames {
  private final Map<String, List<Node>> binders = new TreeMap<>();
  private final Set<String> globals = new TreeSet<>();
  private final Set<String> nonlocals = new TreeSet<>();
  private final boolean isPython2;

  private BoundNames(List<? extends Node> body, boolean isPython2) {
    this.isPython2 = isPython2;
    body.forEach(this::visit);
  }

  /** By the rules of Python 3, where the target of a comprehension is never seen outside it. */
  public static BoundNames of(List<? extends Node> body) {
    return new BoundNames(body, false);
  }

  /** The names of a module, with those that its functions declare {@code global}. */
  public static BoundNames of(ParsedFile file) {
    BoundNames names = new BoundNames(file.body(), file.dialect() == Dialect.PYTHON_2);
    file.walk(
        node -> {
          if (node instanceof Stmt.Global global) {
            global.names().forEach(name -> names.add(name, global));
          }
        });
    return names;
  }

  /** Sorted. A name that the body assigns is here even if it is declared global or nonlocal. */
  public Set<String> all() {
    return Collections.unmodifiableSet(binders.keySet());
  }

  /** In source order. For an import, the node is the whole statement. */
  public List<Node> binders(String name) {
    return Collections.unmodifiableList(binders.getOrDefault(name, List.of()));
  }

  /** The names that the body itself declares {@code global}. */
  public Set<String> globals() {
    return Collections.unmodifiableSet(globals);
  }

  /** The names that the body itself declares {@code nonlocal}. */
  public Set<String> nonlocals() {
    return Collections.unmodifiableSet(nonlocals);
  }

  private void visit(Node node) {
    add(nameBoundBy(node), node);
    if (node instanceof Stmt.Global global) {
      globals.addAll(global.names());
    } else if (node instanceof Stmt.Nonlocal nonlocal) {
      nonlocals.addAll(nonlocal.names());
    } else if (node instanceof Expr.ListComp list && isPython2) {
      list.generators().forEach(clause -> visit(clause.target()));
    }
    for (Node child : FunctionBodies.outsideBody(node)) {
      if (child instanceof Alias alias && !alias.name().equals("*")) {
        add(alias.boundName(), node);
      } else if (!isTargetOfInnerScope(child, node)) {
        visit(child);
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // The question is which child this is.
  private static boolean isTargetOfInnerScope(Node child, Node parent) {
    return (parent instanceof Comprehension clause && child == clause.target())
        || (parent instanceof ParameterNode parameter && child == parameter.unpacking());
  }

  private static @Nullable String nameBoundBy(Node node) {
    if (node instanceof Expr.Name name && name.ctx() != Expr.Context.LOAD) {
      return name.id();
    } else if (node instanceof Stmt.FunctionDef function) {
      return function.name();
    } else if (node instanceof Stmt.ClassDef type) {
      return type.name();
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
