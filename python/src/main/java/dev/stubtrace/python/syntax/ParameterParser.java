package dev.stubtrace.python.syntax;

import dev.stubtrace.python.syntax.ParameterNode.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one parameter list, up to and including the token that closes it. */
final class ParameterParser {
  private final Tokens tokens;
  private final ExpressionParser expressions;
  private final TokenKind closer;
  private final List<ParameterNode> parameters = new ArrayList<>();
  private boolean sawSlash;
  private boolean sawStar;

  private ParameterParser(Tokens tokens, ExpressionParser expressions, TokenKind closer) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.closer = closer;
  }

  static List<ParameterNode> ofFunction(Tokens tokens, ExpressionParser expressions) {
    return new ParameterParser(tokens, expressions, TokenKind.RPAREN).parse();
  }

  static List<ParameterNode> ofLambda(Tokens tokens, ExpressionParser expressions) {
    return new ParameterParser(tokens, expressions, TokenKind.COLON).parse();
  }

  private List<ParameterNode> parse() {
    while (!tokens.accept(closer)) {
      if (!parameters.isEmpty() && last().kind() == Kind.VAR_KEYWORD) {
        throw tokens.error("no parameter can follow a ** parameter");
      }
      switch (tokens.kind()) {
        case SLASH -> slash();
        case STAR -> star();
        case DOUBLE_STAR -> named(tokens.next().start(), Kind.VAR_KEYWORD);
        case LPAREN -> tupleParameter();
        default -> plain();
      }
      tokens.expectCommaOr(closer);
    }
    return List.copyOf(parameters);
  }

  private void slash() {
    tokens.require(Dialect.PYTHON_3, "positional-only parameter");
    if (sawSlash || sawStar || parameters.isEmpty()) {
      throw tokens.error("'/' stands once, after a parameter and before any '*'");
    }
    tokens.next();
    sawSlash = true;
    parameters.replaceAll(
        p ->
            new ParameterNode(
                p.span(),
                p.name(),
                p.nameSpan(),
                Kind.POSITIONAL_ONLY,
                p.annotation(),
                p.defaultValue(),
                null));
  }

  private void star() {
    if (sawStar) {
      throw tokens.error("'*' stands only once in a parameter list");
    }
    sawStar = true;
    int start = tokens.next().start();
    if (tokens.at(TokenKind.NAME)) {
      named(start, Kind.VAR_POSITIONAL);
    } else if (!tokens.at(TokenKind.COMMA) || tokens.kind(1) != TokenKind.NAME) {
      throw tokens.error("a named parameter must follow a bare '*'");
    }
  }

  private void plain() {
    if (sawStar) {
      tokens.require(Dialect.PYTHON_3, "keyword-only parameter");
    }
    named(tokens.start(), sawStar ? Kind.KEYWORD_ONLY : Kind.POSITIONAL_OR_KEYWORD);
  }

  private void named(int start, Kind kind) {
    int nameStart = tokens.start();
    String name = tokens.name();
    Span nameSpan = tokens.from(nameStart);
    Expr annotation = annotation(kind);
    boolean isVariadic = kind == Kind.VAR_POSITIONAL || kind == Kind.VAR_KEYWORD;
    Expr defaultValue = isVariadic ? null : expressions.after(TokenKind.ASSIGN);
    add(
        new ParameterNode(
            tokens.from(start), name, nameSpan, kind, annotation, defaultValue, null));
  }

  private @Nullable Expr annotation(Kind kind) {
    if (closer == TokenKind.COLON || !tokens.acceptPython3(TokenKind.COLON, "annotation")) {
      return null;
    }
    return kind == Kind.VAR_POSITIONAL
        ? expressions.starredOr(expressions::expression)
        : expressions.expression();
  }

  private void tupleParameter() {
    tokens.require(Dialect.PYTHON_2, "tuple parameter");
    int start = tokens.start();
    Expr target = Targets.store(tokens, new PrimaryParser(tokens, expressions).atom());
    Span nameSpan = tokens.from(start);
    Expr defaultValue = expressions.after(TokenKind.ASSIGN);
    String name = target instanceof Expr.Name only ? only.id() : "." + parameters.size();
    Expr unpacking = target instanceof Expr.Name ? null : target;
    add(
        new ParameterNode(
            tokens.from(start),
            name,
            nameSpan,
            Kind.POSITIONAL_OR_KEYWORD,
            null,
            defaultValue,
            unpacking));
  }

  private void add(ParameterNode parameter) {
    if (parameter.kind() == Kind.POSITIONAL_OR_KEYWORD
        && parameter.defaultValue() == null
        && !parameters.isEmpty()
        && last().defaultValue() != null) {
      throw tokens.errorAt(parameter, "a parameter without a default follows one with a default");
    }
    parameters.add(parameter);
  }

  private ParameterNode last() {
    return parameters.get(parameters.size() - 1);
  }
}
