package dev.stubtrace.checker.trace;

import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Literal;
import dev.stubtrace.tracer.model.Shape;
import dev.stubtrace.tracer.model.Variable;
import java.util.List;

/** Tells whether a recorded argument could be the default of its parameter. */
record Defaults(List<Variable> moduleVariables) {
  boolean couldBe(Shape value, Expr defaultValue) {
    if (defaultValue instanceof Expr.UnaryOp sign) {
      return couldBe(value, sign.operand());
    } else if (defaultValue instanceof Expr.Constant constant) {
      return isLike(value, constant.value());
    } else if (defaultValue instanceof Expr.Tuple tuple) {
      return value instanceof Shape.Tuple given
          ? given.items().size() == tuple.elts().size()
          : isBuiltin(value, "tuple");
    } else if (defaultValue instanceof Expr.Name name) {
      List<Shape> held =
          moduleVariables.stream()
              .filter(one -> one.name().equals(name.id()))
              .map(Variable::shape)
              .toList();
      return held.isEmpty() || held.stream().anyMatch(one -> isSameKind(one, value));
    }
    return true;
  }

  private static boolean isLike(Shape value, Literal literal) {
    if (literal instanceof Literal.Bool flag) {
      return value.equals(new Shape.Bool(flag.value()));
    } else if (literal instanceof Literal.Int) {
      return isBuiltin(value, "int", "long");
    } else if (literal instanceof Literal.Str || literal instanceof Literal.Bytes) {
      return isBuiltin(value, "str", "unicode", "bytes");
    }
    return literal == Literal.Singleton.NONE
        ? value instanceof Shape.None
        : isBuiltin(value, "float", "complex", "ellipsis");
  }

  private static boolean isBuiltin(Shape value, String... names) {
    return RecordedTypes.classOf(value)
        .filter(
            type -> type.module().equals("builtins") && List.of(names).contains(type.qualname()))
        .isPresent();
  }

  private static boolean isSameKind(Shape one, Shape other) {
    return RecordedTypes.classOf(one).isPresent()
        ? RecordedTypes.classOf(one).equals(RecordedTypes.classOf(other))
        : one.getClass() == other.getClass();
  }
}
