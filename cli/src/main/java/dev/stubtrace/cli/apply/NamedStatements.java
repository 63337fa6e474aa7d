package dev.stubtrace.cli.apply;

import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Comprehension;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The statements of one file, each with the names that it mentions and the function that it stands
 * in.
 */
final class NamedStatements {
  /**
   * @param scope the function or the class around it, or the function that it defines
   * @param names with the special methods that it calls, and without those of the statements inside
   *     it
   * @param bound the variables and attributes that it assigns
   */
  record Entry(
      Stmt statement,
      QualifiedName scope,
      int firstLine,
      int lastLine,
      Set<String> names,
      Set<String> bound,
      boolean givesResult) {}

  private static final List<String> ITERATION = List.of("__iter__", "__next__");

  private final SourceFile source;
  private final List<Entry> entries = new ArrayList<>();

  NamedStatements(String module, ParsedFile file) {
    source = file.source();
    read(file.body(), new QualifiedName(module, ""), false);
  }

  List<Entry> all() {
    return entries;
  }

  /** The innermost. */
  Optional<Entry> at(int line) {
    return entries.stream()
        .filter(entry -> entry.firstLine() <= line && line <= entry.lastLine())
        .reduce((outer, inner) -> inner);
  }

  private void read(List<? extends Node> nodes, QualifiedName scope, boolean isInFunction) {
    for (Node node : nodes) {
      QualifiedName inner = scope;
      String own =
          node instanceof Stmt.FunctionDef function
              ? function.name()
              : node instanceof Stmt.ClassDef type ? type.name() : null;
      if (own != null) {
        inner = (isInFunction ? scope.member("<locals>") : scope).member(own);
      }
      if (node instanceof Stmt statement) {
        entries.add(entryOf(statement, inner));
      }
      if (!(node instanceof Expr)) {
        read(node.children(), inner, own == null ? isInFunction : node instanceof Stmt.FunctionDef);
      }
    }
  }

  private Entry entryOf(Stmt statement, QualifiedName scope) {
    Set<String> names = new HashSet<>();
    Set<String> bound = new HashSet<>();
    statement.children().stream()
        .filter(part -> !(part instanceof Stmt))
        .forEach(
            part ->
                part.walk(
                    node -> {
                      if (node instanceof Expr.Name name) {
                        (name.ctx() == Expr.Context.STORE ? bound : names).add(name.id());
                      } else if (node instanceof Expr.Attribute attribute) {
                        (attribute.ctx() == Expr.Context.STORE ? bound : names)
                            .add(attribute.attr());
                      } else if (node instanceof Expr.Yield || node instanceof Expr.YieldFrom) {
                        names.add("yield");
                      } else if (node instanceof Expr.Subscript item
                          && item.ctx() == Expr.Context.LOAD) {
                        names.add("__getitem__");
                      } else if (node instanceof Comprehension) {
                        names.addAll(ITERATION);
                      }
                    }));
    if (statement instanceof Stmt.AugAssign) {
      names.addAll(bound);
    } else if (statement instanceof Stmt.For) {
      names.addAll(ITERATION);
    }
    int start =
        statement.children().stream()
            .mapToInt(part -> part.span().start())
            .reduce(statement.span().start(), Math::min);
    return new Entry(
        statement,
        scope,
        source.line(start),
        source.line(statement.span().end()),
        names,
        bound,
        statement instanceof Stmt.Return || names.contains("yield"));
  }
}
