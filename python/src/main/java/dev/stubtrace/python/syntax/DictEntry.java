package dev.stubtrace.python.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entry of a dict display or, without a key, {@code **value}. */
public record DictEntry(Span span, @Nullable Expr key, Expr value) implements Node {
  @Override
  public List<Node> children() {
    return NodeChildren.of(key, value);
  }
}
