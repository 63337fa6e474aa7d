package dev.stubtrace.python.syntax;

import dev.stubtrace.python.syntax.Expr.Context;
import java.util.ArrayList;
import java.util.List;

/** The patterns of a {@code match} statement. */
final class PatternParser {
  private final Tokens tokens;
  private final PrimaryParser primaries;

  PatternParser(Tokens tokens, ExpressionParser expressions) {
    this.tokens = tokens;
    this.primaries = new PrimaryParser(tokens, expressions);
  }

  /** What follows {@code case}: one pattern, or a sequence without brackets. */
  Pattern patterns() {
    int start = tokens.start();
    Pattern first = element();
    if (!tokens.at(TokenKind.COMMA)) {
      return unstarred(first);
    }
    List<Pattern> elements = new ArrayList<>(List.of(first));
    while (tokens.accept(TokenKind.COMMA) && tokens.kind().startsExpression()) {
      elements.add(element());
    }
    return new Pattern.MatchSequence(tokens.from(start), List.copyOf(elements));
  }

  private Pattern element() {
    int start = tokens.start();
    if (!tokens.accept(TokenKind.STAR)) {
      return pattern();
    }
    String name = tokens.name();
    return new Pattern.MatchStar(tokens.from(start), name.equals("_") ? null : name);
  }

  private Pattern pattern() {
    int start = tokens.start();
    List<Pattern> alternatives = new ArrayList<>();
    do {
      alternatives.add(closed());
    } while (tokens.accept(TokenKind.PIPE));
    Pattern pattern =
        alternatives.size() == 1
            ? alternatives.get(0)
            : new Pattern.MatchOr(tokens.from(start), List.copyOf(alternatives));
    if (!tokens.accept(TokenKind.AS)) {
      return pattern;
    }
    String name = captureName();
    return new Pattern.MatchAs(tokens.from(start), pattern, name);
  }

  private Pattern closed() {
    int start = tokens.start();
    return switch (tokens.kind()) {
      case NAME -> named();
      case LBRACE -> mapping();
      case LPAREN -> parenthesized();
      case LBRACKET -> {
        tokens.next();
        List<Pattern> elements = tokens.until(TokenKind.RBRACKET, this::element);
        yield new Pattern.MatchSequence(tokens.from(start), elements);
      }
      case NONE, TRUE, FALSE -> {
        Expr.Constant constant = (Expr.Constant) primaries.atom();
        yield new Pattern.MatchSingleton(constant.span(), constant.value());
      }
      default -> {
        Expr value = literal();
        yield new Pattern.MatchValue(value.span(), value);
      }
    };
  }

  private Pattern parenthesized() {
    int start = tokens.next().start();
    if (tokens.accept(TokenKind.RPAREN)) {
      return new Pattern.MatchSequence(tokens.from(start), List.of());
    }
    Pattern first = element();
    if (tokens.accept(TokenKind.RPAREN)) {
      return unstarred(first);
    }
    List<Pattern> elements = tokens.rest(first, TokenKind.RPAREN, this::element);
    return new Pattern.MatchSequence(tokens.from(start), elements);
  }

  private Pattern named() {
    Expr value = dottedName();
    if (tokens.accept(TokenKind.LPAREN)) {
      return classPattern(value);
    }
    if (value instanceof Expr.Name name) {
      return new Pattern.MatchAs(name.span(), null, name.id().equals("_") ? null : name.id());
    }
    return new Pattern.MatchValue(value.span(), value);
  }

  private Pattern classPattern(Expr cls) {
    List<Pattern> positional = new ArrayList<>();
    List<String> names = new ArrayList<>();
    List<Pattern> keyed = new ArrayList<>();
    while (!tokens.accept(TokenKind.RPAREN)) {
      if (names.isEmpty() && tokens.kind(1) != TokenKind.ASSIGN) {
        positional.add(pattern());
      } else {
        names.add(tokens.name());
        tokens.expect(TokenKind.ASSIGN);
        keyed.add(pattern());
      }
      tokens.expectCommaOr(TokenKind.RPAREN);
    }
    return new Pattern.MatchClass(
        tokens.from(cls.span().start()),
        cls,
        List.copyOf(positional),
        List.copyOf(names),
        List.copyOf(keyed));
  }

  private Pattern mapping() {
    int start = tokens.next().start();
    List<Expr> keys = new ArrayList<>();
    List<Pattern> values = new ArrayList<>();
    String rest = null;
    while (rest == null && !tokens.at(TokenKind.RBRACE)) {
      if (tokens.accept(TokenKind.DOUBLE_STAR)) {
        rest = captureName();
      } else {
        keys.add(
            tokens.at(TokenKind.NAME) && tokens.kind(1) == TokenKind.DOT
                ? dottedName()
                : literal());
        tokens.expect(TokenKind.COLON);
        values.add(pattern());
      }
      tokens.expectCommaOr(TokenKind.RBRACE);
    }
    tokens.expect(TokenKind.RBRACE);
    return new Pattern.MatchMapping(
        tokens.from(start), List.copyOf(keys), List.copyOf(values), rest);
  }

  private Expr dottedName() {
    int start = tokens.start();
    Expr value = primaries.atom();
    while (tokens.accept(TokenKind.DOT)) {
      String attr = tokens.name();
      value = new Expr.Attribute(tokens.from(start), value, attr, Context.LOAD);
    }
    return value;
  }

  private Expr literal() {
    return switch (tokens.kind()) {
      case STRING, FSTRING_START, NONE, TRUE, FALSE -> primaries.atom();
      case MINUS, NUMBER -> signedOrComplex();
      default -> throw tokens.expected("a pattern");
    };
  }

  private Expr signedOrComplex() {
    int start = tokens.start();
    boolean isNegative = tokens.accept(TokenKind.MINUS);
    Expr magnitude = number();
    Expr real =
        isNegative
            ? new Expr.UnaryOp(tokens.from(start), UnaryOperator.USUB, magnitude)
            : magnitude;
    if (!tokens.at(TokenKind.PLUS) && !tokens.at(TokenKind.MINUS)) {
      return real;
    }
    BinaryOperator sign =
        tokens.next().kind() == TokenKind.PLUS ? BinaryOperator.ADD : BinaryOperator.SUB;
    Expr imaginary = number();
    return new Expr.BinOp(tokens.from(start), real, sign, imaginary);
  }

  private Expr number() {
    if (!tokens.at(TokenKind.NUMBER)) {
      throw tokens.expected("a number");
    }
    return primaries.atom();
  }

  private String captureName() {
    if (tokens.at("_")) {
      throw tokens.expected("a name to capture into");
    }
    return tokens.name();
  }

  private Pattern unstarred(Pattern pattern) {
    if (pattern instanceof Pattern.MatchStar) {
      throw tokens.errorAt(pattern, "a starred pattern belongs in a sequence");
    }
    return pattern;
  }
}
