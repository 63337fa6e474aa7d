package dev.stubtrace.python.declared;

import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Literal;
import dev.stubtrace.python.syntax.UnaryOperator;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Optional;

/** The types of constants. */
public final class LiteralValues {
  private LiteralValues() {}

  /** The type of a constant that {@code Literal} may hold. */
  public static Optional<Type> of(Expr expression) {
    if (expression instanceof Expr.UnaryOp sign
        && (sign.op() == UnaryOperator.USUB || sign.op() == UnaryOperator.UADD)
        && sign.operand() instanceof Expr.Constant constant
        && constant.value() instanceof Literal.Int number) {
      return Optional.of(
          Types.literal(
              sign.op() == UnaryOperator.USUB ? number.value().negate() : number.value()));
    }
    return expression instanceof Expr.Constant constant
        ? Optional.of(typeOf(constant.value())).filter(type -> !(type instanceof Type.Instance))
        : Optional.empty();
  }

  /** The narrowest type of any constant. */
  public static Type typeOf(Literal value) {
    if (value instanceof Literal.Str text) {
      return Types.literal(text.value());
    } else if (value instanceof Literal.Int number) {
      return Types.literal(number.value());
    } else if (value instanceof Literal.Bool flag) {
      return Types.literal(flag.value());
    } else if (value instanceof Literal.Bytes bytes) {
      return new Type.Literal(Types.BYTES, bytes.value());
    } else if (value instanceof Literal.Singleton singleton) {
      return singleton == Literal.Singleton.NONE ? Types.NONE : Types.ELLIPSIS;
    }
    return value instanceof Literal.Real ? Types.FLOAT : Types.COMPLEX;
  }
}
