package dev.stubtrace.python.syntax;

import java.util.List;

/** One {@code for} clause of a comprehension, with its conditions. */
public record Comprehension(Span span, boolean isAsync, Expr target, Expr iter, List<Expr> ifs)
    implements Node {
  @Override
  public List<Node> children() {
    return NodeChildren.of(target, iter, ifs);
  }
}
