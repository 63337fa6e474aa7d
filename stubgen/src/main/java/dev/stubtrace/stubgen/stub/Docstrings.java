package dev.stubtrace.stubgen.stub;

import static java.util.stream.Collectors.joining;

import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Literal;
import dev.stubtrace.python.syntax.Stmt;
import java.util.List;

/** Carries docstrings over into a stub. */
final class Docstrings {
  private static final String QUOTES = "\"\"\"";
  private static final int TAB_WIDTH = 8;

  private Docstrings() {}

  /** The lines of the docstring that a body starts with, at a new indentation; none without one. */
  static List<String> of(List<Stmt> body, String indent) {
    if (body.isEmpty()
        || !(body.get(0) instanceof Stmt.ExprStmt first
            && first.value() instanceof Expr.Constant constant
            && constant.value() instanceof Literal.Str text)
        || text.value().isBlank()) {
      return List.of();
    }
    String[] parts =
        text.value().replace("\t", " ".repeat(TAB_WIDTH)).stripTrailing().split("\n", 2);
    String clean =
        parts[0].strip() + (parts.length > 1 ? "\n" + parts[1].stripIndent() + "\n" : "");
    return quoted(clean).lines().map(line -> line.isEmpty() ? "" : indent + line).toList();
  }

  private static String quoted(String text) {
    String escaped =
        text.replace("\\", "\\\\")
            .codePoints()
            .mapToObj(c -> isUnprintable(c) ? "\\u%04x".formatted(c) : Character.toString(c))
            .collect(joining());
    // No quote may join two others, be they the closing ones.
    return QUOTES + escaped.replaceAll("\"(?=\"\"|\"?\\z)", "\\\\\"") + QUOTES;
  }

  private static boolean isUnprintable(int c) {
    return (c != '\n' && Character.isISOControl(c)) || Character.getType(c) == Character.SURROGATE;
  }
}
