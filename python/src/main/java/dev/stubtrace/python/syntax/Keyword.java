package dev.stubtrace.python.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A keyword argument or, without a name, {@code **value}. */
public record Keyword(Span span, @Nullable String arg, Expr value) implements Node {
  @Override
  public List<Node> children() {
    return NodeChildren.of(value);
  }
}
