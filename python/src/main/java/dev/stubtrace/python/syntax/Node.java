package dev.stubtrace.python.syntax;

import java.util.List;
import java.util.function.Consumer;

/**
 * A node of a syntax tree. Names, shapes and spans follow CPython's {@code ast} module, so a span
 * leaves out the parentheses that only group.
 *
 * <p>Equality is structural and walks the whole subtree: key a map by identity or by span.
 */
public sealed interface Node
    permits Expr,
        Stmt,
        Pattern,
        ParameterNode,
        Keyword,
        Comprehension,
        DictEntry,
        Alias,
        WithItem,
        ExceptHandler,
        MatchCase,
        TypeParam {
  Span span();

  /** The direct children, in source order. */
  default List<Node> children() {
    return List.of();
  }

  /** Visits this node and then everything below it, in source order. */
  default void walk(Consumer<? super Node> visitor) {
    visitor.accept(this);
    for (Node child : children()) {
      child.walk(visitor);
    }
  }
}
