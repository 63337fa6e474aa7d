package dev.stubtrace.inferrer.flow;

import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Stmt;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The syntax that a name stands for, until something that it mentions is assigned: an attribute or
 * an item, a condition, or a {@code def}.
 */
record Provenance(Node node, List<Reference> mentions) {
  static Provenance of(Stmt.FunctionDef definition) {
    return new Provenance(definition, List.of());
  }

  /** Empty for an expression that is not worth evaluating again, or not safe to. */
  static Optional<Provenance> of(Expr value) {
    Provenance found = new Provenance(value, new ArrayList<>());
    return (namesPlace(value) || isCondition(value)) && found.collect(value)
        ? Optional.of(found)
        : Optional.empty();
  }

  /** Whether an expression may give an object that something else goes on holding. */
  static boolean namesPlace(Expr value) {
    return value instanceof Expr.Attribute
        || value instanceof Expr.Name
        || value instanceof Expr.Subscript
        || value instanceof Expr.IfExp
        || (value instanceof Expr.Call call && call.func() instanceof Expr.Attribute);
  }

  /** Whether the truth of an expression may say something about other names. */
  private static boolean isCondition(Expr value) {
    return value instanceof Expr.Compare
        || value instanceof Expr.BoolOp
        || value instanceof Expr.UnaryOp
        || value instanceof Expr.Call;
  }

  boolean dependsOn(Reference assigned) {
    for (Reference mention : mentions) {
      if (mention.equals(assigned) || mention.isBelow(assigned)) {
        return true;
      }
    }
    return false;
  }

  private boolean collect(Node part) {
    if (part instanceof Expr.NamedExpr
        || part instanceof Expr.Lambda
        || part instanceof Expr.Yield
        || part instanceof Expr.YieldFrom) {
      return false;
    }
    Optional<Reference> reference =
        part instanceof Expr expression ? Reference.of(expression) : Optional.empty();
    reference.ifPresent(mentions::add);
    return reference.isPresent() || part.children().stream().allMatch(this::collect);
  }

  /** The passes of a loop meet the same syntax again. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Provenance that && node.span().equals(that.node.span());
  }

  @Override
  public int hashCode() {
    return node.span().hashCode();
  }
}
