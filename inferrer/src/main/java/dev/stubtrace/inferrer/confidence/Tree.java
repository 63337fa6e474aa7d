package dev.stubtrace.inferrer.confidence;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * One regression tree of a boosted ensemble. A row goes left where its feature is at most the
 * value.
 *
 * @param value the threshold, or in a leaf the tree's answer
 */
record Tree(int feature, double value, @Nullable Tree left, @Nullable Tree right) {
  /** Reads nodes in preorder: {@code FEATURE:THRESHOLD} for a split, and a number for a leaf. */
  static Tree read(Iterator<String> nodes) {
    String node = nodes.next();
    int colon = node.indexOf(':');
    double value = Double.parseDouble(node.substring(colon + 1));
    return colon < 0
        ? new Tree(-1, value, null, null)
        : new Tree(Integer.parseInt(node.substring(0, colon)), value, read(nodes), read(nodes));
  }

  double answerFor(double[] row) {
    Tree node = this;
    while (node.left != null && node.right != null) {
      node = row[node.feature] <= node.value ? node.left : node.right;
    }
    return node.value;
  }
}
