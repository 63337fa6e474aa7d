package dev.stubtrace.python.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type parameter in brackets. Constraints are a tuple in {@code bound}. */
public record TypeParam(
    Span span, String name, Kind kind, @Nullable Expr bound, @Nullable Expr defaultValue)
    implements Node {
  @Override
  public List<Node> children() {
    return NodeChildren.of(bound, defaultValue);
  }

  public enum Kind {
    TYPE_VAR,
    TYPE_VAR_TUPLE,
    PARAM_SPEC
  }
}
