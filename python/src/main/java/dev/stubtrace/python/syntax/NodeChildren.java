package dev.stubtrace.python.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Flattens the fields of a node into the list of its children. */
final class NodeChildren {
  private NodeChildren() {}

  /** Each field is a node, a list of nodes or null. */
  static List<Node> of(@Nullable Object... fields) {
    List<Node> children = new ArrayList<>();
    for (Object field : fields) {
      if (field instanceof Node node) {
        children.add(node);
      } else if (field instanceof List<?> nodes) {
        for (Object node : nodes) {
          children.add((Node) node);
        }
      }
    }
    return children;
  }

  /** For arguments, where {@code f(key=1, *rest)} puts a keyword before a positional one. */
  static List<Node> sorted(@Nullable Object... fields) {
    List<Node> children = of(fields);
    children.sort(Comparator.comparingInt(child -> child.span().start()));
    return children;
  }
}
