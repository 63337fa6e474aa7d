package dev.stubtrace.python.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A parameter of a function or a lambda. Its span runs from its stars to the end of its default,
 * closing parentheses included.
 *
 * @param unpacking the target of Python 2's {@code def f((a, b))}, whose name is a dot and its
 *     position, as in CPython
 */
public record ParameterNode(
    Span span,
    String name,
    Span nameSpan,
    Kind kind,
    @Nullable Expr annotation,
    @Nullable Expr defaultValue,
    @Nullable Expr unpacking)
    implements Node {
  @Override
  public List<Node> children() {
    return NodeChildren.of(unpacking, annotation, defaultValue);
  }

  public enum Kind {
    POSITIONAL_ONLY,
    POSITIONAL_OR_KEYWORD,
    VAR_POSITIONAL,
    KEYWORD_ONLY,
    VAR_KEYWORD;

    /** What stands before the name of such a parameter. */
    public String stars() {
      return switch (this) {
        case VAR_POSITIONAL -> "*";
        case VAR_KEYWORD -> "**";
        default -> "";
      };
    }
  }
}
