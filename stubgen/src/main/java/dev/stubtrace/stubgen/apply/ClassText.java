package dev.stubtrace.stubgen.apply;

import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.stubgen.text.Edits;
import java.util.ArrayList;
import java.util.List;

/** Adds bases and declarations to a class. */
record ClassText(SourceFile source, Stmt.ClassDef node, Edits edits) {
  /** After the others, but before {@code object}, which has to come last. */
  void addBase(String base) {
    List<Expr> bases = node.bases();
    if (!bases.isEmpty()) {
      Expr last = bases.get(bases.size() - 1);
      boolean isObject = last instanceof Expr.Name name && name.id().equals("object");
      edits.insert(
          isObject ? last.span().start() : last.span().end(), isObject ? base + ", " : ", " + base);
      return;
    }
    int after = node.nameSpan().end();
    boolean hasBrackets = source.text().substring(after).stripLeading().startsWith("(");
    edits.insert(
        hasBrackets ? source.text().indexOf('(', after) + 1 : after,
        !hasBrackets ? "(" + base + ")" : node.keywords().isEmpty() ? base : base + ", ");
  }

  /** Whether the body starts on a line of its own. */
  static boolean hasRoom(SourceFile source, Stmt.ClassDef node) {
    int start = StatementLines.firstLine(source, node.body().get(0));
    return start > source.line(node.nameSpan().end())
        && !source.lineText(start).stripLeading().startsWith(")");
  }

  /** Below the docstring, and apart from any method. */
  void declare(List<String> declarations) {
    List<Stmt> body = node.body();
    String indent = StatementLines.indentOf(source, body.get(0));
    boolean hasDocstring = StatementLines.startsWithDocstring(body);
    int line =
        hasDocstring
            ? StatementLines.lineAfter(source, body, 0)
            : StatementLines.commentsAbove(source, StatementLines.firstLine(source, body.get(0)));
    List<String> lines = new ArrayList<>(hasDocstring ? List.of("") : List.of());
    declarations.forEach(declaration -> lines.add(indent + declaration));
    if (!hasDocstring
        && (body.get(0) instanceof Stmt.FunctionDef || body.get(0) instanceof Stmt.ClassDef)) {
      lines.add("");
    }
    edits.insertAbove(line, lines);
  }
}
