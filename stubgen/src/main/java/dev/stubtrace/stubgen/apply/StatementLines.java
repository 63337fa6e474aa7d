package dev.stubtrace.stubgen.apply;

import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Literal;
import dev.stubtrace.python.syntax.Stmt;
import java.util.List;

/** Where statements stand among the lines of a file. */
final class StatementLines {
  private StatementLines() {}

  /** The first line of a statement, which is that of its first decorator if it has any. */
  static int firstLine(SourceFile source, Stmt statement) {
    int start =
        statement.children().stream()
            .limit(1)
            .mapToInt(child -> child.span().start())
            .findFirst()
            .orElse(Integer.MAX_VALUE);
    return source.line(Math.min(start, statement.span().start()));
  }

  static String indentOf(SourceFile source, Stmt statement) {
    String line = source.lineText(source.line(statement.span().start()));
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  /** The line below a statement of a block, and below any that follow it after semicolons. */
  static int lineAfter(SourceFile source, List<Stmt> block, int index) {
    int line = source.line(block.get(index).span().end());
    for (int i = index + 1;
        i < block.size() && source.line(block.get(i).span().start()) == line;
        i++) {
      line = source.line(block.get(i).span().end());
    }
    return line + 1;
  }

  static boolean startsWithDocstring(List<Stmt> body) {
    return body.get(0) instanceof Stmt.ExprStmt first
        && first.value() instanceof Expr.Constant constant
        && constant.value() instanceof Literal.Str;
  }

  /** The first of the comments that touch a line, unless they open the file, as a shebang does. */
  static int commentsAbove(SourceFile source, int line) {
    int first = line;
    while (first > 1 && source.lineText(first - 1).stripLeading().startsWith("#")) {
      first--;
    }
    return first <= 2 && source.lineText(1).startsWith("#") ? line : first;
  }
}
