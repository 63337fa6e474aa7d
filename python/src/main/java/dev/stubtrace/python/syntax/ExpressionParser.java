package dev.stubtrace.python.syntax;

import dev.stubtrace.python.syntax.Expr.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The operators of expressions, from the comma down to the power. */
final class ExpressionParser {
  private final Tokens tokens;

  ExpressionParser(Tokens tokens) {
    this.tokens = tokens;
  }

  /** The right side of an assignment: a yield, or a list of expressions. */
  Expr yieldOrList() {
    if (!tokens.at(TokenKind.YIELD)) {
      return list();
    }
    int start = tokens.next().start();
    if (tokens.acceptPython3(TokenKind.FROM, "yield from")) {
      Expr value = expression();
      return new Expr.YieldFrom(tokens.from(start), value);
    }
    Expr value = optionalList();
    return new Expr.Yield(tokens.from(start), value);
  }

  /** One expression, or a tuple without parentheses. */
  Expr list() {
    return tupleOf(() -> starredOr(this::expression));
  }

  @Nullable Expr optionalList() {
    return tokens.kind().startsExpression() ? list() : null;
  }

  /** What a {@code for} assigns to. It stops before {@code in}. */
  Expr targets() {
    return Targets.store(tokens, tupleOf(this::target));
  }

  Expr target() {
    return starredOr(this::bitwiseOr);
  }

  /** One item, or a tuple if a comma follows it. */
  Expr tupleOf(Supplier<Expr> item) {
    int start = tokens.start();
    Expr first = item.get();
    return tokens.at(TokenKind.COMMA) ? restOfTuple(start, first, item) : first;
  }

  Expr restOfTuple(int start, Expr first, Supplier<Expr> item) {
    List<Expr> items = new ArrayList<>(List.of(first));
    while (tokens.accept(TokenKind.COMMA) && tokens.kind().startsExpression()) {
      items.add(item.get());
    }
    return new Expr.Tuple(tokens.from(start), List.copyOf(items), Context.LOAD);
  }

  Expr starredOr(Supplier<Expr> unstarred) {
    int start = tokens.start();
    if (!tokens.acceptPython3(TokenKind.STAR, "starred expression")) {
      return unstarred.get();
    }
    Expr value = bitwiseOr();
    return new Expr.Starred(tokens.from(start), value, Context.LOAD);
  }

  /** An element of a display. */
  Expr element() {
    return starredOr(this::named);
  }

  /** An expression that may be a walrus without parentheses. */
  Expr named() {
    if (!tokens.at(TokenKind.NAME) || tokens.kind(1) != TokenKind.WALRUS) {
      return expression();
    }
    int start = tokens.start();
    Expr.Name target = boundName();
    tokens.acceptPython3(TokenKind.WALRUS, "assignment expression");
    Expr value = expression();
    return new Expr.NamedExpr(tokens.from(start), target, value);
  }

  Expr.Name boundName() {
    int start = tokens.start();
    String id = tokens.name();
    return new Expr.Name(tokens.from(start), id, Context.STORE);
  }

  /** The expression after a token, or null if that token is not next. */
  @Nullable Expr after(TokenKind introducer) {
    return tokens.accept(introducer) ? expression() : null;
  }

  Expr expression() {
    tokens.enter();
    return tokens.leave(tokens.at(TokenKind.LAMBDA) ? lambda(this::expression) : conditional());
  }

  /** An iterable or a condition of a comprehension, where {@code if} starts the next clause. */
  Expr clauseOperand() {
    tokens.enter();
    return tokens.leave(
        tokens.isPython2() && tokens.at(TokenKind.LAMBDA)
            ? lambda(this::clauseOperand)
            : disjunction());
  }

  Expr bitwiseOr() {
    return binary(Precedence.BIT_OR);
  }

  private Expr lambda(Supplier<Expr> bodyRule) {
    int start = tokens.next().start();
    List<ParameterNode> parameters = ParameterParser.ofLambda(tokens, this);
    Expr body = bodyRule.get();
    return new Expr.Lambda(tokens.from(start), parameters, body);
  }

  private Expr conditional() {
    int start = tokens.start();
    Expr body = disjunction();
    if (!tokens.accept(TokenKind.IF)) {
      return body;
    }
    Expr test = disjunction();
    tokens.expect(TokenKind.ELSE);
    Expr orelse = expression();
    return new Expr.IfExp(tokens.from(start), test, body, orelse);
  }

  private Expr disjunction() {
    int start = tokens.start();
    Expr first = conjunction();
    return tokens.at(TokenKind.OR)
        ? chain(start, first, BoolOperator.OR, this::conjunction)
        : first;
  }

  private Expr conjunction() {
    int start = tokens.start();
    Expr first = inversion();
    return tokens.at(TokenKind.AND)
        ? chain(start, first, BoolOperator.AND, this::inversion)
        : first;
  }

  private Expr chain(int start, Expr first, BoolOperator operator, Supplier<Expr> operand) {
    TokenKind keyword = tokens.kind();
    List<Expr> values = new ArrayList<>(List.of(first));
    while (tokens.accept(keyword)) {
      values.add(operand.get());
    }
    return new Expr.BoolOp(tokens.from(start), operator, List.copyOf(values));
  }

  private Expr inversion() {
    return tokens.at(TokenKind.NOT) ? prefixed(UnaryOperator.NOT) : comparison();
  }

  private Expr comparison() {
    int start = tokens.start();
    Expr left = bitwiseOr();
    CompareOperator operator = acceptComparison();
    if (operator == null) {
      return left;
    }
    List<CompareOperator> operators = new ArrayList<>();
    List<Expr> comparators = new ArrayList<>();
    for (; operator != null; operator = acceptComparison()) {
      operators.add(operator);
      comparators.add(bitwiseOr());
    }
    return new Expr.Compare(
        tokens.from(start), left, List.copyOf(operators), List.copyOf(comparators));
  }

  private @Nullable CompareOperator acceptComparison() {
    CompareOperator operator =
        switch (tokens.kind()) {
          case EQUAL -> CompareOperator.EQ;
          case NOT_EQUAL -> CompareOperator.NOT_EQ;
          case DIAMOND -> {
            tokens.require(Dialect.PYTHON_2, "<> operator");
            yield CompareOperator.NOT_EQ;
          }
          case LESS -> CompareOperator.LT;
          case LESS_EQUAL -> CompareOperator.LT_E;
          case GREATER -> CompareOperator.GT;
          case GREATER_EQUAL -> CompareOperator.GT_E;
          case IN -> CompareOperator.IN;
          case IS -> tokens.kind(1) == TokenKind.NOT ? CompareOperator.IS_NOT : CompareOperator.IS;
          case NOT -> tokens.kind(1) == TokenKind.IN ? CompareOperator.NOT_IN : null;
          default -> null;
        };
    if (operator == CompareOperator.IS_NOT || operator == CompareOperator.NOT_IN) {
      tokens.next();
    }
    if (operator != null) {
      tokens.next();
    }
    return operator;
  }

  private Expr binary(Precedence loosest) {
    int start = tokens.start();
    Expr left = factor();
    while (true) {
      BinaryOperator operator = tokens.kind().binaryOperator();
      if (operator == null || Precedence.of(operator).isLooserThan(loosest)) {
        return left;
      }
      if (operator == BinaryOperator.MAT_MULT) {
        tokens.require(Dialect.PYTHON_3, "@ operator");
      }
      tokens.next();
      Expr right = binary(Precedence.of(operator).tighter());
      left = new Expr.BinOp(tokens.from(start), left, operator, right);
    }
  }

  private Expr factor() {
    return switch (tokens.kind()) {
      case PLUS -> prefixed(UnaryOperator.UADD);
      case MINUS -> prefixed(UnaryOperator.USUB);
      case TILDE -> prefixed(UnaryOperator.INVERT);
      default -> power();
    };
  }

  private Expr prefixed(UnaryOperator operator) {
    int start = tokens.next().start();
    tokens.enter();
    Expr operand = tokens.leave(operator == UnaryOperator.NOT ? inversion() : factor());
    return new Expr.UnaryOp(tokens.from(start), operator, operand);
  }

  private Expr power() {
    int start = tokens.start();
    boolean isAwaited = tokens.accept(TokenKind.AWAIT);
    Expr primary = new PrimaryParser(tokens, this).primary();
    Expr base = isAwaited ? new Expr.Await(tokens.from(start), primary) : primary;
    if (!tokens.accept(TokenKind.DOUBLE_STAR)) {
      return base;
    }
    tokens.enter();
    Expr exponent = tokens.leave(factor());
    return new Expr.BinOp(tokens.from(start), base, BinaryOperator.POW, exponent);
  }
}
