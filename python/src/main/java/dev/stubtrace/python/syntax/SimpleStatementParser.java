package dev.stubtrace.python.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The statements that have no block. */
final class SimpleStatementParser {
  private final Tokens tokens;
  private final ExpressionParser expressions;

  SimpleStatementParser(Tokens tokens, ExpressionParser expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
  }

  /** Adds the statements of one line. */
  void line(List<Stmt> into) {
    do {
      into.add(statement());
    } while (tokens.accept(TokenKind.SEMICOLON) && !tokens.at(TokenKind.NEWLINE));
    if (!tokens.accept(TokenKind.NEWLINE)) {
      throw tokens.expected("the end of the statement");
    }
  }

  private Stmt statement() {
    int start = tokens.start();
    return switch (tokens.kind()) {
      case PASS -> new Stmt.Pass(tokens.next().span());
      case BREAK -> new Stmt.Break(tokens.next().span());
      case CONTINUE -> new Stmt.Continue(tokens.next().span());
      case IMPORT -> new ImportParser(tokens).plainImport();
      case FROM -> new ImportParser(tokens).fromImport();
      case RAISE -> raise();
      case DEL -> delete();
      case RETURN -> {
        tokens.next();
        Expr value = expressions.optionalList();
        yield new Stmt.Return(tokens.from(start), value);
      }
      case ASSERT -> {
        tokens.next();
        Expr test = expressions.expression();
        Expr message = expressions.after(TokenKind.COMMA);
        yield new Stmt.Assert(tokens.from(start), test, message);
      }
      case GLOBAL, NONLOCAL -> {
        boolean isGlobal = tokens.next().kind() == TokenKind.GLOBAL;
        List<String> names = tokens.separated(tokens::name);
        yield isGlobal
            ? new Stmt.Global(tokens.from(start), names)
            : new Stmt.Nonlocal(tokens.from(start), names);
      }
      case NAME -> startingWithName();
      case INDENT -> throw tokens.error("unexpected indent");
      default -> expressionOrAssignment();
    };
  }

  private Stmt startingWithName() {
    if (tokens.at("print") && (!tokens.has("print_function") || operandFollows())) {
      return print();
    }
    if (tokens.at("exec") && (tokens.isPython2() || operandFollows())) {
      return exec();
    }
    if (tokens.at("type") && tokens.kind(1) == TokenKind.NAME) {
      return typeAlias();
    }
    if (tokens.isPython2()
        && (tokens.at("nonlocal") || tokens.at("async") || tokens.at("await"))
        && (operandFollows() || tokens.kind(1) == TokenKind.DEF)) {
      tokens.require(Dialect.PYTHON_3, tokens.at("nonlocal") ? "nonlocal" : "async and await");
    }
    return expressionOrAssignment();
  }

  /** Whether the name is followed by something that can only mean that it is a keyword. */
  private boolean operandFollows() {
    return switch (tokens.kind(1)) {
      case NAME, NUMBER, STRING, LBRACE, BACKQUOTE, TRUE, FALSE, NONE -> true;
      default -> false;
    };
  }

  private Stmt expressionOrAssignment() {
    int start = tokens.start();
    Expr first = expressions.yieldOrList();
    if (tokens.acceptPython3(TokenKind.COLON, "annotation")) {
      Expr target = Targets.single(tokens, first);
      Expr annotation = expressions.expression();
      Expr value = tokens.accept(TokenKind.ASSIGN) ? expressions.yieldOrList() : null;
      return new Stmt.AnnAssign(tokens.from(start), target, annotation, value);
    }
    if (tokens.at(TokenKind.AUGMENTED_ASSIGN)) {
      Expr target = Targets.single(tokens, first);
      BinaryOperator operator = augmentedOperator(tokens.text(tokens.next()));
      Expr value = expressions.yieldOrList();
      return new Stmt.AugAssign(tokens.from(start), target, operator, value);
    }
    if (!tokens.at(TokenKind.ASSIGN)) {
      return new Stmt.ExprStmt(tokens.from(start), first);
    }
    List<Expr> targets = new ArrayList<>();
    Expr value = first;
    while (tokens.accept(TokenKind.ASSIGN)) {
      targets.add(Targets.store(tokens, value));
      value = expressions.yieldOrList();
    }
    return new Stmt.Assign(tokens.from(start), List.copyOf(targets), value);
  }

  private static BinaryOperator augmentedOperator(String spelling) {
    String symbol = spelling.substring(0, spelling.length() - 1);
    return Arrays.stream(BinaryOperator.values())
        .filter(operator -> operator.symbol().equals(symbol))
        .findFirst()
        .orElseThrow();
  }

  private Stmt typeAlias() {
    tokens.require(Dialect.PYTHON_3, "type statement");
    int start = tokens.next().start();
    Expr.Name name = expressions.boundName();
    List<TypeParam> typeParams = TypeParamParser.parse(tokens, expressions);
    tokens.expect(TokenKind.ASSIGN);
    Expr value = expressions.expression();
    return new Stmt.TypeAlias(tokens.from(start), name, typeParams, value);
  }

  private Stmt raise() {
    int start = tokens.next().start();
    if (!tokens.kind().startsExpression()) {
      return new Stmt.Raise(tokens.from(start), null, null, List.of());
    }
    Expr exception = expressions.expression();
    Expr cause =
        tokens.acceptPython3(TokenKind.FROM, "raise from") ? expressions.expression() : null;
    List<Expr> legacyArgs = new ArrayList<>();
    while (tokens.at(TokenKind.COMMA) && legacyArgs.size() < 2) {
      tokens.require(Dialect.PYTHON_2, "raise with a comma");
      tokens.next();
      legacyArgs.add(expressions.expression());
    }
    return new Stmt.Raise(tokens.from(start), exception, cause, List.copyOf(legacyArgs));
  }

  private Stmt delete() {
    int start = tokens.next().start();
    List<Expr> targets = new ArrayList<>();
    do {
      targets.add(Targets.delete(tokens, expressions.bitwiseOr()));
    } while (tokens.accept(TokenKind.COMMA) && tokens.kind().startsExpression());
    return new Stmt.Delete(tokens.from(start), List.copyOf(targets));
  }

  private Stmt print() {
    tokens.require(Dialect.PYTHON_2, "print statement");
    int start = tokens.next().start();
    Expr dest = expressions.after(TokenKind.RSHIFT);
    List<Expr> values = new ArrayList<>();
    boolean isOpen = dest == null || tokens.accept(TokenKind.COMMA);
    while (isOpen && tokens.kind().startsExpression()) {
      values.add(expressions.expression());
      isOpen = tokens.accept(TokenKind.COMMA);
    }
    return new Stmt.Print(
        tokens.from(start), dest, List.copyOf(values), values.isEmpty() || !isOpen);
  }

  private Stmt exec() {
    tokens.require(Dialect.PYTHON_2, "exec statement");
    int start = tokens.next().start();
    Expr body = expressions.bitwiseOr();
    Expr globals = expressions.after(TokenKind.IN);
    Expr locals = globals == null ? null : expressions.after(TokenKind.COMMA);
    if (globals == null
        && body instanceof Expr.Tuple tuple
        && (tuple.elts().size() == 2 || tuple.elts().size() == 3)) {
      List<Expr> arguments = tuple.elts();
      return new Stmt.Exec(
          tokens.from(start),
          arguments.get(0),
          arguments.get(1),
          arguments.size() == 3 ? arguments.get(2) : null);
    }
    return new Stmt.Exec(tokens.from(start), body, globals, locals);
  }
}
