package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.NumpyArrays;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Python2Bytes;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.limit.Limit;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.declared.LiteralValues;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.syntax.BinaryOperator;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Evaluates arithmetic through the special methods of its operands. */
record Operators(Frame frame) {
  private static final Pattern CONVERSION = Pattern.compile("%[-+#.\\d ]*(\\w)");
  private static final Map<String, String> REFLECTED_ORDERINGS =
      Map.of("__lt__", "__gt__", "__le__", "__ge__", "__gt__", "__lt__", "__ge__", "__le__");

  Type unary(Expr.UnaryOp operation) {
    Optional<Type> constant = LiteralValues.of(operation);
    if (constant.isPresent()) {
      return constant.get();
    }
    String method =
        switch (operation.op()) {
          case NOT -> "";
          case INVERT -> "__invert__";
          case UADD -> "__pos__";
          case USUB -> "__neg__";
        };
    if (method.isEmpty()) {
      frame.conditions.test(operation.operand());
      return Types.BOOL;
    }
    return frame.calls.method(
        frame.expressions.evaluate(operation.operand()), method, List.of(), false);
  }

  Type binary(Expr.BinOp operation) {
    return binary(
        frame.expressions.evaluate(operation.left()),
        operation.op(),
        frame.expressions.evaluate(operation.right()));
  }

  Type binary(Type left, BinaryOperator written, Type right) {
    BinaryOperator operator = asInPython3(written);
    return frame.perform(
        OperationCache.Kind.OPERATOR,
        left,
        operator.symbol(),
        List.of(Argument.positional(right)),
        () -> apply(left, operator, right));
  }

  private Type apply(Type left, BinaryOperator operator, Type right) {
    if (frame.isSpecialized() && left instanceof Type.None) {
      frame.fail();
      frame.state.stop();
    }
    Type plainLeft = Types.widenLiterals(Probe.erase(left));
    boolean formats =
        operator == BinaryOperator.MOD
            && (plainLeft.equals(Types.STR) || plainLeft.equals(Types.BYTES));
    Type result = formats ? plainLeft : arithmetic(left, operator, right);
    frame.note(
        left,
        new Constraint.Invocation(
            operator.method(), List.of(Argument.positional(right)), result, false));
    if (formats) {
      Probe.allIn(right).forEach(field -> frame.note(field, new Constraint.Interpolated()));
      expectNumbers(left, right);
    } else {
      noteOperands(left, operator.method(), right, operator.reflectedMethod());
    }
    return result;
  }

  /** A field such as {@code %d} takes no text. */
  private void expectNumbers(Type format, Type values) {
    List<Type> fields = values instanceof Type.Tuple tuple ? tuple.items() : List.of(values);
    List<MatchResult> conversions =
        CONVERSION
            .matcher(format instanceof Type.Literal text ? text.value().replace("%%", "") : "")
            .results()
            .toList();
    for (int i = 0; conversions.size() == fields.size() && i < fields.size(); i++) {
      String letter = conversions.get(i).group(1);
      if ("diefg".contains(letter)) {
        frame.expectations.expect(
            fields.get(i), Types.typing("di".contains(letter) ? "SupportsInt" : "SupportsFloat"));
      }
    }
  }

  /** {@code operator.mul(a, b)} asks what {@code a * b} does, which its signature cannot say. */
  Optional<Type> ofFunction(String name, List<Argument> arguments) {
    if (arguments.size() != 2
        || arguments.stream().anyMatch(one -> one.kind() != Argument.Kind.POSITIONAL)) {
      return Optional.empty();
    }
    Type left = arguments.get(0).type();
    Type right = arguments.get(1).type();
    String method = "__" + name.replace("_", "") + "__";
    if (REFLECTED_ORDERINGS.containsKey(method)) {
      order(left, method, right);
      return Optional.of(Types.BOOL);
    }
    return Stream.of(BinaryOperator.values())
        .filter(one -> one.method().equals(method))
        .findFirst()
        .map(one -> binary(left, one, right));
  }

  /** The method of the right operand of a comparison. Equality is its own reflection. */
  static String reflected(String method) {
    return REFLECTED_ORDERINGS.getOrDefault(method, method);
  }

  /** Notes what {@code <} and its like ask of their operands. */
  void order(Type left, String method, Type right) {
    String reflected = reflected(method);
    frame.note(
        left,
        new Constraint.Invocation(method, List.of(Argument.positional(right)), Types.BOOL, false));
    noteOperands(left, method, right, reflected);
    if (frame.isSpecialized()
        && !frame.isPython2()
        && Stream.of(left, right).allMatch(frame.classes::isFromStub)
        && tryMethod(left, method, right).or(() -> tryMethod(right, reflected, left)).isEmpty()) {
      frame.fail();
    }
  }

  private void noteOperands(Type left, String method, Type right, String reflected) {
    frame.note(left, new Constraint.Operand(right, method, reflected));
    frame.note(right, new Constraint.Operand(left, reflected, method));
  }

  private BinaryOperator asInPython3(BinaryOperator operator) {
    ModuleScope module = frame.scope.module();
    boolean floors =
        operator == BinaryOperator.DIV && module.isPython2() && module.symbol("division").isEmpty();
    return floors ? BinaryOperator.FLOOR_DIV : operator;
  }

  /** Whether two parameters take the same range of types, and each of those gives itself back. */
  private boolean isClosed(Type left, BinaryOperator operator, Type right) {
    List<Type> operands = Types.union(left, right).alternatives();
    if (!operands.stream().allMatch(Probe::isProbe)) {
      return false;
    }
    List<Set<Type>> ranges = operands.stream().map(this::rangeOf).distinct().toList();
    return ranges.size() == 1
        && ranges.get(0).size() > 1
        && frame.algebra.opened(operands.get(0)).stream()
            .allMatch(one -> givesItself(one, operator));
  }

  private Set<Type> rangeOf(Type operand) {
    return frame.algebra.opened(operand).stream()
        .map(ClassHierarchy::bare)
        .collect(Collectors.toSet());
  }

  private boolean givesItself(Type type, BinaryOperator operator) {
    return type instanceof Type.Opaque
        || ClassHierarchy.bare(ofPair(type, operator, type)).equals(ClassHierarchy.bare(type));
  }

  private Type arithmetic(Type left, BinaryOperator operator, Type right) {
    if (isClosed(left, operator, right)) {
      return Types.union(left, right);
    }
    List<Type> lefts = frame.algebra.opened(left);
    List<Type> rights = frame.algebra.opened(right);
    if (Limit.OPERAND_PAIRS.isExceededBy((long) lefts.size() * rights.size())) {
      return Types.UNKNOWN;
    }
    List<Type> results = new ArrayList<>();
    for (Type one : lefts) {
      rights.forEach(other -> results.add(orArray(ofPair(one, operator, other), one, other)));
    }
    if (results.contains(Types.NEVER)) {
      frame.fail();
    }
    Type result = frame.algebra.join(results);
    return result instanceof Type.Never ? Types.UNKNOWN : result;
  }

  /** Arithmetic on an array is done item by item, also where its library has no types to say so. */
  private Type orArray(Type result, Type... operands) {
    return Stream.of(operands)
        .filter(one -> result.isDynamic() && NumpyArrays.isArrayLike(one, frame.algebra.cache()))
        .map(ClassHierarchy::bare)
        .findFirst()
        .orElse(result);
  }

  /** Never where neither operand takes the other. */
  private Type ofPair(Type left, BinaryOperator operator, Type right) {
    Type one = Types.widenLiterals(left);
    Type other = Types.widenLiterals(right);
    if (one.isDynamic() || other.isDynamic()) {
      Type known = one.isDynamic() ? other : one;
      boolean concatenates =
          operator == BinaryOperator.ADD && (known.equals(Types.STR) || known.equals(Types.BYTES));
      return concatenates ? known : Types.UNKNOWN;
    } else if (operator == BinaryOperator.ADD
        && frame.isPython2()
        && (Python2Bytes.mayHaveBeen(one, other) || Python2Bytes.mayHaveBeen(other, one))) {
      return Types.BYTES;
    } else if (operator == BinaryOperator.ADD && isSameSequence(one, other)) {
      return concatenated(one, other);
    }
    return tryMethod(one, operator.method(), right)
        .or(() -> tryMethod(other, operator.reflectedMethod(), left))
        .orElse(Types.NEVER);
  }

  Optional<Type> tryMethod(Type receiver, String name, Type operand) {
    return frame.calls.tryMethod(receiver, name, List.of(Argument.positional(operand)));
  }

  private static boolean isSameSequence(Type one, Type other) {
    return Stream.of("list", "tuple")
        .anyMatch(
            name -> ClassHierarchy.isBuiltin(one, name) && ClassHierarchy.isBuiltin(other, name));
  }

  private Type concatenated(Type one, Type other) {
    Type item =
        frame.algebra.join(frame.parts.at(one, Content.ITEM), frame.parts.at(other, Content.ITEM));
    return ClassHierarchy.isBuiltin(one, "list") ? Types.list(item) : Types.variadicTuple(item);
  }
}
