package dev.stubtrace.python.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file, its blocks, and the statements that have blocks. */
final class StatementParser {
  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final SimpleStatementParser simpleStatements;

  StatementParser(Tokens tokens) {
    this.tokens = tokens;
    this.expressions = new ExpressionParser(tokens);
    this.simpleStatements = new SimpleStatementParser(tokens, expressions);
  }

  List<Stmt> file() {
    return statementsUntil(TokenKind.END);
  }

  private List<Stmt> statementsUntil(TokenKind end) {
    List<Stmt> statements = new ArrayList<>();
    while (!tokens.at(end)) {
      Stmt compound = compound();
      if (compound != null) {
        statements.add(compound);
      } else {
        simpleStatements.line(statements);
      }
    }
    return List.copyOf(statements);
  }

  /** Null if the next statement is a simple one. */
  private @Nullable Stmt compound() {
    return switch (tokens.kind(tokens.at(TokenKind.ASYNC) ? 1 : 0)) {
      case DEF -> function(List.of());
      case FOR -> forLoop();
      case WITH -> with();
      default ->
          switch (tokens.kind()) {
            case AT -> decorated();
            case CLASS -> classDef(List.of());
            case IF -> conditional();
            case WHILE -> whileLoop();
            case TRY -> tryStatement();
            default -> tokens.at("match") && lineEndsInColon() ? match() : null;
          };
    };
  }

  /** A colon, and the statements on the rest of its line or indented below it. */
  private List<Stmt> block() {
    tokens.expect(TokenKind.COLON);
    if (!tokens.accept(TokenKind.NEWLINE)) {
      List<Stmt> statements = new ArrayList<>();
      simpleStatements.line(statements);
      return List.copyOf(statements);
    }
    expectIndent();
    List<Stmt> statements = statementsUntil(TokenKind.DEDENT);
    tokens.next();
    return statements;
  }

  private List<Stmt> blockAfter(TokenKind keyword) {
    return tokens.accept(keyword) ? block() : List.of();
  }

  private void expectIndent() {
    if (!tokens.accept(TokenKind.INDENT)) {
      throw tokens.expected("an indented block");
    }
  }

  private Stmt decorated() {
    List<Expr> decorators = new ArrayList<>();
    while (tokens.accept(TokenKind.AT)) {
      decorators.add(expressions.named());
      if (!tokens.accept(TokenKind.NEWLINE)) {
        throw tokens.expected("the end of the line");
      }
    }
    return tokens.at(TokenKind.CLASS)
        ? classDef(List.copyOf(decorators))
        : function(List.copyOf(decorators));
  }

  private Stmt function(List<Expr> decorators) {
    int start = tokens.start();
    boolean isAsync = tokens.accept(TokenKind.ASYNC);
    tokens.expect(TokenKind.DEF);
    int nameStart = tokens.start();
    String name = tokens.name();
    Span nameSpan = tokens.from(nameStart);
    List<TypeParam> typeParams = TypeParamParser.parse(tokens, expressions);
    int open = tokens.expect(TokenKind.LPAREN).start();
    List<ParameterNode> parameters = ParameterParser.ofFunction(tokens, expressions);
    Span parentheses = tokens.from(open);
    Expr returns =
        tokens.acceptPython3(TokenKind.ARROW, "annotation") ? expressions.expression() : null;
    int colon = tokens.start();
    List<Stmt> body = block();
    return new Stmt.FunctionDef(
        tokens.from(start),
        decorators,
        isAsync,
        name,
        nameSpan,
        typeParams,
        parameters,
        parentheses,
        returns,
        colon,
        body);
  }

  private Stmt classDef(List<Expr> decorators) {
    int start = tokens.next().start();
    int nameStart = tokens.start();
    String name = tokens.name();
    Span nameSpan = tokens.from(nameStart);
    List<TypeParam> typeParams = TypeParamParser.parse(tokens, expressions);
    PrimaryParser.Arguments arguments =
        tokens.at(TokenKind.LPAREN)
            ? new PrimaryParser(tokens, expressions).arguments()
            : new PrimaryParser.Arguments(List.of(), List.of());
    if (!arguments.keywords().isEmpty()) {
      tokens.require(Dialect.PYTHON_3, "class keyword");
    }
    List<Stmt> body = block();
    return new Stmt.ClassDef(
        tokens.from(start),
        decorators,
        name,
        nameSpan,
        typeParams,
        arguments.positional(),
        arguments.keywords(),
        body);
  }

  private Stmt conditional() {
    record Branch(int start, Expr test, List<Stmt> body) {}
    Deque<Branch> lastFirst = new ArrayDeque<>();
    do {
      lastFirst.push(new Branch(tokens.next().start(), expressions.named(), block()));
    } while (tokens.at(TokenKind.ELIF));
    List<Stmt> rest = blockAfter(TokenKind.ELSE);
    for (Branch branch : lastFirst) {
      rest = List.of(new Stmt.If(tokens.from(branch.start()), branch.test(), branch.body(), rest));
    }
    return rest.get(0);
  }

  private Stmt whileLoop() {
    int start = tokens.next().start();
    Expr test = expressions.named();
    List<Stmt> body = block();
    List<Stmt> orelse = blockAfter(TokenKind.ELSE);
    return new Stmt.While(tokens.from(start), test, body, orelse);
  }

  private Stmt forLoop() {
    int start = tokens.start();
    boolean isAsync = tokens.accept(TokenKind.ASYNC);
    tokens.next();
    Expr target = expressions.targets();
    tokens.expect(TokenKind.IN);
    Expr iter = expressions.list();
    List<Stmt> body = block();
    List<Stmt> orelse = blockAfter(TokenKind.ELSE);
    return new Stmt.For(tokens.from(start), isAsync, target, iter, body, orelse);
  }

  private Stmt with() {
    int start = tokens.start();
    boolean isAsync = tokens.accept(TokenKind.ASYNC);
    tokens.next();
    List<WithItem> items = new WithItemParser(tokens, expressions).items();
    List<Stmt> body = block();
    return new Stmt.With(tokens.from(start), isAsync, items, body);
  }

  private Stmt tryStatement() {
    int start = tokens.next().start();
    List<Stmt> body = block();
    boolean isStar = tokens.at(TokenKind.EXCEPT) && tokens.kind(1) == TokenKind.STAR;
    List<ExceptHandler> handlers = new ArrayList<>();
    while (tokens.at(TokenKind.EXCEPT)) {
      handlers.add(handler(isStar));
    }
    if (handlers.isEmpty() && !tokens.at(TokenKind.FINALLY)) {
      throw tokens.expected("'except' or 'finally'");
    }
    List<Stmt> orelse = blockAfter(TokenKind.ELSE);
    List<Stmt> finalbody = blockAfter(TokenKind.FINALLY);
    return new Stmt.Try(tokens.from(start), body, List.copyOf(handlers), orelse, finalbody, isStar);
  }

  private ExceptHandler handler(boolean isStar) {
    int start = tokens.next().start();
    if (tokens.acceptPython3(TokenKind.STAR, "except*") != isStar) {
      throw tokens.error("one 'try' cannot have both 'except' and 'except*'");
    }
    Expr type = null;
    Expr target = null;
    if (tokens.isPython2() && !tokens.at(TokenKind.COLON)) {
      type = expressions.expression();
      boolean isBound = tokens.accept(TokenKind.AS) || tokens.accept(TokenKind.COMMA);
      target = isBound ? Targets.store(tokens, expressions.expression()) : null;
    } else if (isStar || !tokens.at(TokenKind.COLON)) {
      int typeStart = tokens.start();
      type = expressions.expression();
      if (tokens.at(TokenKind.COMMA)) {
        type = expressions.restOfTuple(typeStart, type, expressions::expression);
      } else if (tokens.accept(TokenKind.AS)) {
        target = expressions.boundName();
      }
    }
    List<Stmt> body = block();
    return new ExceptHandler(tokens.from(start), type, target, body);
  }

  /** No simple statement ends in a colon, which settles whether {@code match} is a keyword. */
  private boolean lineEndsInColon() {
    int ahead = 1;
    while (tokens.kind(ahead) != TokenKind.NEWLINE && tokens.kind(ahead) != TokenKind.ERROR) {
      ahead++;
    }
    return tokens.kind(ahead - 1) == TokenKind.COLON;
  }

  private Stmt match() {
    tokens.require(Dialect.PYTHON_3, "match statement");
    int start = tokens.next().start();
    Expr subject = expressions.tupleOf(expressions::element);
    tokens.expect(TokenKind.COLON);
    tokens.accept(TokenKind.NEWLINE);
    expectIndent();
    List<MatchCase> cases = new ArrayList<>();
    while (!tokens.accept(TokenKind.DEDENT)) {
      cases.add(matchCase());
    }
    return new Stmt.Match(tokens.from(start), subject, List.copyOf(cases));
  }

  private MatchCase matchCase() {
    if (!tokens.at("case")) {
      throw tokens.expected("'case'");
    }
    int start = tokens.next().start();
    Pattern pattern = new PatternParser(tokens, expressions).patterns();
    Expr guard = tokens.accept(TokenKind.IF) ? expressions.named() : null;
    List<Stmt> body = block();
    return new MatchCase(tokens.from(start), pattern, guard, body);
  }
}
