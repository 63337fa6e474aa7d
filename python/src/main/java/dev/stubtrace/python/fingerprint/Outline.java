package dev.stubtrace.python.fingerprint;

import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.FunctionBodies;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Stmt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Every function and lambda of a file, nested ones too. */
public final class Outline {
  private final List<OutlinedFunction> functions = new ArrayList<>();
  private final IdentityHashMap<Node, OutlinedFunction> byNode = new IdentityHashMap<>();
  private final Map<String, List<OutlinedFunction>> byQualname = new HashMap<>();

  private Outline() {}

  public static Outline of(ParsedFile file) {
    Outline outline = new Outline();
    file.body().forEach(statement -> outline.visit(statement, "", new ArrayList<>()));
    return outline;
  }

  /** All of them, each after those that it contains. */
  public List<OutlinedFunction> functions() {
    return List.copyOf(functions);
  }

  /** The entry for a {@code FunctionDef} or {@code Lambda} of this file. */
  public OutlinedFunction of(Node function) {
    OutlinedFunction found = byNode.get(function);
    if (found == null) {
      throw new IllegalArgumentException("not a function of this file: " + function.span());
    }
    return found;
  }

  /** The definitions that a trace means: none if it is stale, several if they are identical. */
  public List<OutlinedFunction> find(String qualname, String fingerprint) {
    return byQualname.getOrDefault(qualname, List.of()).stream()
        .filter(function -> function.fingerprint().equals(fingerprint))
        .toList();
  }

  private void visit(Node node, String prefix, List<Stmt.Return> returns) {
    if (node instanceof Stmt.Return statement) {
      returns.add(statement);
    }
    List<? extends Node> body = FunctionBodies.bodyOf(node);
    for (Node child : FunctionBodies.outsideBody(node)) {
      visit(child, prefix, returns);
    }
    if (node instanceof Stmt.FunctionDef function) {
      addFunction(node, prefix + function.name(), body);
    } else if (node instanceof Expr.Lambda) {
      addFunction(node, prefix + "<lambda>", body);
    } else if (node instanceof Stmt.ClassDef type) {
      body.forEach(child -> visit(child, prefix + type.name() + ".", returns));
    }
  }

  private void addFunction(Node node, String qualname, List<? extends Node> body) {
    List<Stmt.Return> returns = new ArrayList<>();
    body.forEach(child -> visit(child, qualname + ".<locals>.", returns));
    var function = new OutlinedFunction(node, qualname, Fingerprint.of(node), List.copyOf(returns));
    functions.add(function);
    byNode.put(node, function);
    byQualname.computeIfAbsent(qualname, name -> new ArrayList<>()).add(function);
  }
}
