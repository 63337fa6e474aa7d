package dev.stubtrace.python.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One context manager of a {@code with} statement. */
public record WithItem(Span span, Expr contextExpr, @Nullable Expr optionalVars) implements Node {
  @Override
  public List<Node> children() {
    return NodeChildren.of(contextExpr, optionalVars);
  }
}
