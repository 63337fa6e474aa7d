package dev.stubtrace.python.syntax;

import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.source.SyntaxException;
import java.util.List;

/** Bounds on a file's shape, far above real code, that make it safe to recurse over any tree. */
final class Limits {
  /** As in CPython. */
  static final int BRACKETS = 200;

  /** As in CPython. */
  static final int INDENTS = 100;

  /** Expressions inside expressions, each of which costs the parser a dozen stack frames. */
  static final int NESTING = 250;

  /** Each link of a chain, such as {@code a + b + c} or an {@code elif}, is a level of the tree. */
  static final int DEPTH = 1000;

  static final int DIGITS = 100_000;

  private Limits() {}

  static SyntaxException tooDeep(SourceFile source, int offset, int limit) {
    return source.errorAt(
        offset,
        "the code nests or chains more than " + limit + " levels deep; split it into steps");
  }

  /** The parser reads chains in a loop, so only the finished tree shows how deep they go. */
  static void checkDepth(SourceFile source, List<? extends Node> nodes) {
    checkDepth(source, nodes, DEPTH);
  }

  private static void checkDepth(SourceFile source, List<? extends Node> nodes, int levelsLeft) {
    for (Node node : nodes) {
      Span span = node.span();
      if (levelsLeft == 0) {
        throw tooDeep(source, span.start(), DEPTH);
      }
      boolean isTooShortToMatter = node instanceof Expr && span.end() - span.start() < levelsLeft;
      if (!isTooShortToMatter) {
        checkDepth(source, node.children(), levelsLeft - 1);
      }
    }
  }
}
