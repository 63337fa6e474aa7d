package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.syntax.CompareOperator;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Evaluates comparisons, and narrows by those that test for a constant or a class. */
record Comparisons(Frame frame, Narrowing narrowing) {
  Conditions.Branches split(Expr.Compare comparison) {
    Expr left = comparison.left();
    Type leftType = frame.expressions.evaluate(left);
    List<Conditions.Branches> links = new ArrayList<>();
    for (int i = 0; i < comparison.ops().size(); i++) {
      Expr right = comparison.comparators().get(i);
      Type rightType = frame.expressions.evaluate(right);
      CompareOperator operator = comparison.ops().get(i);
      links.add(
          compare(left, leftType, operator, right, rightType)
              .giving(resultOf(leftType, operator, rightType)));
      left = right;
      leftType = rightType;
    }
    return links.size() == 1
        ? links.get(0)
        : frame.conditions.undecided(
            frame.algebra.join(links.stream().map(Conditions.Branches::type).toList()));
  }

  /**
   * A rich comparison gives whatever its method does, and a truth value where that is not known.
   */
  private Type resultOf(Type left, CompareOperator operator, Type right) {
    String method = methodOf(operator);
    if (method.isEmpty()) {
      return Types.BOOL;
    }
    List<Argument> operand = List.of(Argument.positional(right));
    return frame.perform(
        OperationCache.Kind.COMPARISON, left, method, operand, () -> ofEither(left, method, right));
  }

  /** Empty for an operator that is no rich comparison. */
  private static String methodOf(CompareOperator operator) {
    return switch (operator) {
      case EQ -> "__eq__";
      case NOT_EQ -> "__ne__";
      case LT -> "__lt__";
      case LT_E -> "__le__";
      case GT -> "__gt__";
      case GT_E -> "__ge__";
      case IS, IS_NOT, IN, NOT_IN -> "";
    };
  }

  private Type ofEither(Type left, String method, Type right) {
    List<Type> results = new ArrayList<>();
    frame.algebra.opened(left).forEach(one -> results.add(resultOf(one, method, right)));
    if (results.stream().allMatch(Types.BOOL::equals)) {
      frame.algebra.opened(right).stream()
          .map(one -> resultOf(one, Operators.reflected(method), left))
          .filter(one -> !one.equals(Types.BOOL))
          .findFirst()
          .ifPresent(rich -> results.replaceAll(plain -> rich));
    }
    return results.isEmpty() ? Types.BOOL : frame.algebra.join(results);
  }

  private Type resultOf(Type receiver, String method, Type operand) {
    Optional<Symbol> declared = frame.classes.infoOf(receiver).flatMap(info -> info.lookUp(method));
    if (declared.isEmpty() || declared.get().name().module().equals("builtins")) {
      return Types.BOOL;
    }
    // Anything may be compared, so the operand is no evidence for the method's parameter.
    Type argument = frame.codebase.holds(declared.get().name()) ? Types.UNKNOWN : operand;
    Optional<Type> given = frame.operators.tryMethod(receiver, method, argument);
    Type result = given.map(frame.algebra::plain).orElse(Types.BOOL);
    return PartialTypes.isBlank(result) || PartialTypes.isOpen(result) ? Types.BOOL : result;
  }

  private Conditions.Branches compare(
      Expr left, Type leftType, CompareOperator operator, Expr right, Type rightType) {
    return switch (operator) {
      case EQ, IS -> equality(left, leftType, right, rightType);
      case NOT_EQ, IS_NOT -> equality(left, leftType, right, rightType).negated();
      case IN -> membership(left, leftType, right, rightType);
      case NOT_IN -> membership(left, leftType, right, rightType).negated();
      case LT, LT_E, GT, GT_E -> {
        frame.operators.order(leftType, methodOf(operator), rightType);
        yield frame.conditions.undecided(Types.BOOL);
      }
    };
  }

  private Conditions.Branches equality(Expr left, Type leftType, Expr right, Type rightType) {
    if (left instanceof Expr.Constant && !(right instanceof Expr.Constant)) {
      return equality(right, rightType, left, leftType);
    }
    Optional<Expr> classified = classified(left);
    if (classified.isPresent()) {
      return exactClass(classified.get(), frame.conditions.instancesOf(right));
    } else if (classified(right).isPresent()) {
      return equality(right, rightType, left, leftType);
    }
    if (frame.variables.builtinName(right).equals("NotImplemented")) {
      return frame.conditions.apply(left, narrowing.byNotImplemented(leftType));
    }
    Optional<Type> constant = frame.variables.constantsOf(right);
    Type value = constant.filter(one -> !(one instanceof Type.Tuple)).orElse(rightType);
    if (value instanceof Type.None && !Constants.isNone(right)) {
      return frame.conditions.undecided(Types.BOOL);
    }
    return frame.conditions.apply(left, narrowing.byEquality(leftType, List.of(value)));
  }

  /** The value whose class an expression gives, as {@code type(x)} and {@code x.__class__} do. */
  private Optional<Expr> classified(Expr expression) {
    Expr source =
        expression instanceof Expr.Name name
            ? frame.variables.provenanceOf(name.id()).orElse(name)
            : expression;
    if (source instanceof Expr.Attribute attribute && attribute.attr().equals("__class__")) {
      return Optional.of(attribute.value());
    }
    return source instanceof Expr.Call call
            && call.args().size() == 1
            && frame.variables.builtinName(call.func()).equals("type")
        ? Optional.of(call.args().get(0))
        : Optional.empty();
  }

  private Conditions.Branches exactClass(Expr subject, List<Type> instances) {
    return frame.conditions.apply(
        subject, narrowing.byExactClass(frame.expressions.evaluate(subject), instances));
  }

  private Conditions.Branches membership(Expr left, Type leftType, Expr right, Type rightType) {
    frame.calls.method(rightType, "__contains__", List.of(Argument.positional(leftType)), false);
    Optional<Expr> classified = classified(left);
    Optional<List<Expr>> listed =
        right instanceof Expr.SetDisplay set ? Optional.of(set.elts()) : Constants.items(right);
    if (classified.isPresent() && listed.isPresent()) {
      Stream<Type> instances =
          listed.get().stream().flatMap(one -> frame.conditions.instancesOf(one).stream());
      return exactClass(classified.get(), instances.toList());
    }
    Optional<Type> constants =
        frame.variables.constantsOf(right).filter(Type.Tuple.class::isInstance);
    if (constants.isPresent()) {
      return frame.conditions.apply(
          left, narrowing.byEquality(leftType, constants.get().children()));
    }
    Type items = frame.parts.at(rightType, Content.ITEM);
    frame.note(leftType, new Constraint.Alongside(items));
    frame.note(items, new Constraint.Alongside(Probe.erase(leftType)));
    return frame.conditions.undecided(Types.BOOL);
  }
}
