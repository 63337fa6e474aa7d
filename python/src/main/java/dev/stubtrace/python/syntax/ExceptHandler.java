package dev.stubtrace.python.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An {@code except} clause. Its target is a name, or in Python 2 anything assignable. */
public record ExceptHandler(Span span, @Nullable Expr type, @Nullable Expr target, List<Stmt> body)
    implements Node {
  @Override
  public List<Node> children() {
    return NodeChildren.of(type, target, body);
  }
}
