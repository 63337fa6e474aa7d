package dev.stubtrace.checker.source;

import dev.stubtrace.checker.Code;
import dev.stubtrace.checker.StubUnderCheck;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Literal;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.UnaryOperator;
import dev.stubtrace.python.syntax.Unparser;
import java.util.Optional;

/** Compares the default of one parameter. A stub may write {@code ...} for any value. */
record DefaultComparison(StubUnderCheck stub, String function) {
  void compare(ParameterNode declared, ParameterNode actual) {
    Expr mine = declared.defaultValue();
    Expr theirs = actual.defaultValue();
    if (mine == null && theirs != null) {
      report(declared, "has a default in the source; add = ...");
    } else if (mine != null && theirs == null) {
      report(declared, "has no default in the source");
    } else if (mine != null && theirs != null && differ(mine, theirs)) {
      report(
          declared,
          "defaults to "
              + Unparser.unparse(theirs)
              + " in the source, not "
              + Unparser.unparse(mine));
    }
  }

  private static boolean differ(Expr mine, Expr theirs) {
    Optional<Object> left = valueOf(mine);
    Optional<Object> right = valueOf(theirs);
    return left.isPresent() && right.isPresent() && !left.equals(right);
  }

  /**
   * Numbers and texts compare as in Python 2, where {@code 1 == 1.0 == True} and {@code "a" ==
   * b"a"}.
   */
  private static Optional<Object> valueOf(Expr expression) {
    if (expression instanceof Expr.UnaryOp sign && sign.op() == UnaryOperator.USUB) {
      return valueOf(sign.operand())
          .map(value -> value instanceof Double number ? (Object) (0 - number) : null);
    }
    Literal literal = expression instanceof Expr.Constant constant ? constant.value() : null;
    if (literal instanceof Literal.Int whole) {
      return Optional.of(whole.value().doubleValue());
    } else if (literal instanceof Literal.Real real) {
      return Optional.of(real.value());
    } else if (literal instanceof Literal.Bool flag) {
      return Optional.of(flag.value() ? 1.0 : 0.0);
    } else if (literal instanceof Literal.Str text) {
      return Optional.of(text.value());
    } else if (literal instanceof Literal.Bytes bytes) {
      return Optional.of(bytes.value());
    }
    return literal == Literal.Singleton.NONE ? Optional.of(literal) : Optional.empty();
  }

  private void report(ParameterNode parameter, String fault) {
    stub.error(
        parameter.nameSpan(),
        Code.SOURCE_DEFAULT,
        "parameter " + parameter.name() + " of " + function + " " + fault);
  }
}
