package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.syntax.CompareOperator;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Evaluates comparisons, and narrows by those that test for a constant or a class. */
final class Comparisons {
  private static final Map<CompareOperator, String> ORDERINGS =
      Map.of(
          CompareOperator.LT, "__lt__",
          CompareOperator.LT_E, "__le__",
          CompareOperator.GT, "__gt__",
          CompareOperator.GT_E, "__ge__");

  private final Frame frame;
  private final Narrowing narrowing;

  Comparisons(Frame frame, Narrowing narrowing) {
    this.frame = frame;
    this.narrowing = narrowing;
  }

  Conditions.Branches split(Expr.Compare comparison) {
    Expr left = comparison.left();
    Type leftType = frame.expressions.evaluate(left);
    Conditions.Branches branches = frame.conditions.undecided(Types.BOOL);
    for (int i = 0; i < comparison.ops().size(); i++) {
      Expr right = comparison.comparators().get(i);
      Type rightType = frame.expressions.evaluate(right);
      branches = compare(left, leftType, comparison.ops().get(i), right, rightType);
      left = right;
      leftType = rightType;
    }
    return comparison.ops().size() == 1 ? branches : frame.conditions.undecided(Types.BOOL);
  }

  private Conditions.Branches compare(
      Expr left, Type leftType, CompareOperator operator, Expr right, Type rightType) {
    return switch (operator) {
      case EQ, IS -> equality(left, leftType, right, rightType);
      case NOT_EQ, IS_NOT -> equality(left, leftType, right, rightType).negated();
      case IN -> membership(left, leftType, right, rightType);
      case NOT_IN -> membership(left, leftType, right, rightType).negated();
      default -> {
        String method = Objects.requireNonNull(ORDERINGS.get(operator));
        List<Argument> other = List.of(Argument.positional(rightType));
        frame.note(leftType, new Need.Invocation(method, other, Types.BOOL, false));
        frame.operators.noteOperands(leftType, rightType);
        yield frame.conditions.undecided(Types.BOOL);
      }
    };
  }

  private Conditions.Branches equality(Expr left, Type leftType, Expr right, Type rightType) {
    if (left instanceof Expr.Constant && !(right instanceof Expr.Constant)) {
      return equality(right, rightType, left, leftType);
    } else if (left instanceof Expr.Call call
        && call.args().size() == 1
        && frame.variables.builtinName(call.func()).equals("type")) {
      return exactClass(call.args().get(0), right);
    }
    Optional<Type> constant = frame.variables.constantsOf(right);
    Type value = constant.filter(one -> !(one instanceof Type.Tuple)).orElse(rightType);
    if (value instanceof Type.None && !Constants.isNone(right)) {
      return frame.conditions.undecided(Types.BOOL);
    }
    return frame.conditions.apply(left, narrowing.byEquality(leftType, List.of(value)));
  }

  /** {@code type(subject) is wanted}. */
  private Conditions.Branches exactClass(Expr subject, Expr wanted) {
    Type type = frame.expressions.evaluate(subject);
    Narrowing.Split split = narrowing.byClass(type, frame.conditions.instancesOf(wanted));
    // An instance of a subclass fails this test, so only an exact type is ruled out by it.
    Type otherwise = frame.isSpecialized() ? split.otherwise() : type;
    return frame.conditions.apply(subject, new Narrowing.Split(split.matching(), otherwise));
  }

  private Conditions.Branches membership(Expr left, Type leftType, Expr right, Type rightType) {
    frame.calls.method(rightType, "__contains__", List.of(Argument.positional(leftType)), false);
    Optional<Type> constants =
        frame.variables.constantsOf(right).filter(Type.Tuple.class::isInstance);
    if (constants.isPresent()) {
      return frame.conditions.apply(
          left, narrowing.byEquality(leftType, constants.get().children()));
    }
    Type items = frame.parts.at(rightType, Content.ITEM);
    frame.note(leftType, new Need.Alongside(items));
    frame.note(items, new Need.Alongside(Probe.erase(leftType)));
    return frame.conditions.undecided(Types.BOOL);
  }
}
