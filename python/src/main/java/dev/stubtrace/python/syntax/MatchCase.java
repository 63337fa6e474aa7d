package dev.stubtrace.python.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One {@code case} of a {@code match} statement. */
public record MatchCase(Span span, Pattern pattern, @Nullable Expr guard, List<Stmt> body)
    implements Node {
  @Override
  public List<Node> children() {
    return NodeChildren.of(pattern, guard, body);
  }
}
