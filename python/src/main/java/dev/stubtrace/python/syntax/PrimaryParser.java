package dev.stubtrace.python.syntax;

import dev.stubtrace.python.syntax.Expr.Context;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Atoms, and the attributes, calls and subscripts that follow them. */
final class PrimaryParser {
  private final Tokens tokens;
  private final ExpressionParser expressions;

  /** What stands between the parentheses of a call or of a class. */
  record Arguments(List<Expr> positional, List<Keyword> keywords) {}

  PrimaryParser(Tokens tokens, ExpressionParser expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
  }

  Expr primary() {
    int start = tokens.start();
    Expr value = atom();
    while (true) {
      if (tokens.accept(TokenKind.DOT)) {
        String attr = tokens.memberName();
        value = new Expr.Attribute(tokens.from(start), value, attr, Context.LOAD);
      } else if (tokens.at(TokenKind.LPAREN)) {
        Arguments arguments = arguments();
        value =
            new Expr.Call(tokens.from(start), value, arguments.positional(), arguments.keywords());
      } else if (tokens.accept(TokenKind.LBRACKET)) {
        Expr slice = slices();
        tokens.expect(TokenKind.RBRACKET);
        value = new Expr.Subscript(tokens.from(start), value, slice, Context.LOAD);
      } else {
        return value;
      }
    }
  }

  Expr atom() {
    return switch (tokens.kind()) {
      case NAME -> name();
      case NUMBER -> {
        Token number = tokens.next();
        yield new Expr.Constant(number.span(), Numbers.value(tokens.text(number)));
      }
      case STRING, FSTRING_START -> new StringParser(tokens, expressions).strings();
      case NONE -> constant(Literal.Singleton.NONE);
      case TRUE -> constant(new Literal.Bool(true));
      case FALSE -> constant(new Literal.Bool(false));
      case ELLIPSIS -> {
        tokens.require(Dialect.PYTHON_3, "... outside a subscript");
        yield constant(Literal.Singleton.ELLIPSIS);
      }
      case LPAREN -> displays().parenthesized();
      case LBRACKET -> displays().bracketed();
      case LBRACE -> displays().braced();
      case BACKQUOTE -> backquoted();
      default -> throw tokens.expected("an expression");
    };
  }

  Arguments arguments() {
    int open = tokens.expect(TokenKind.LPAREN).start();
    List<Expr> positional = new ArrayList<>();
    List<Keyword> keywords = new ArrayList<>();
    while (!tokens.accept(TokenKind.RPAREN)) {
      if (tokens.at(TokenKind.DOUBLE_STAR)
          || (tokens.at(TokenKind.NAME) && tokens.kind(1) == TokenKind.ASSIGN)) {
        keywords.add(keyword());
      } else {
        checkOrder(positional, keywords);
        positional.add(tokens.at(TokenKind.STAR) ? starred() : expressions.named());
      }
      if (DisplayParser.atComprehension(tokens)) {
        if (positional.size() != 1 || !keywords.isEmpty()) {
          throw tokens.error(
              "a generator expression among other arguments needs its own parentheses");
        }
        return new Arguments(List.of(displays().generator(open, positional.get(0))), List.of());
      }
      tokens.expectCommaOr(TokenKind.RPAREN);
    }
    return new Arguments(List.copyOf(positional), List.copyOf(keywords));
  }

  private void checkOrder(List<Expr> positional, List<Keyword> keywords) {
    if (!positional.isEmpty() && positional.get(positional.size() - 1) instanceof Expr.Starred) {
      tokens.require(Dialect.PYTHON_3, "positional argument after a starred one");
    }
    if (!keywords.isEmpty()
        && (!tokens.at(TokenKind.STAR) || keywords.get(keywords.size() - 1).arg() == null)) {
      throw tokens.error(
          tokens.kind().startsExpression()
              ? "a positional argument follows a keyword argument"
              : "expected an argument or ')'");
    }
  }

  private Keyword keyword() {
    int start = tokens.start();
    String name = tokens.at(TokenKind.NAME) ? tokens.name() : null;
    tokens.next();
    Expr value = expressions.expression();
    return new Keyword(tokens.from(start), name, value);
  }

  private Expr starred() {
    int start = tokens.next().start();
    Expr value = expressions.expression();
    return new Expr.Starred(tokens.from(start), value, Context.LOAD);
  }

  private Expr slices() {
    int start = tokens.start();
    Expr first = slice();
    if (!tokens.at(TokenKind.COMMA) && !(first instanceof Expr.Starred)) {
      return first;
    }
    List<Expr> items = new ArrayList<>(List.of(first));
    while (tokens.accept(TokenKind.COMMA) && !tokens.at(TokenKind.RBRACKET)) {
      items.add(slice());
    }
    return new Expr.Tuple(tokens.from(start), List.copyOf(items), Context.LOAD);
  }

  private Expr slice() {
    if (tokens.at(TokenKind.STAR)) {
      tokens.require(Dialect.PYTHON_3, "starred expression");
      return starred();
    }
    if (tokens.isPython2() && tokens.at(TokenKind.ELLIPSIS)) {
      return constant(Literal.Singleton.ELLIPSIS);
    }
    int start = tokens.start();
    Expr lower = tokens.at(TokenKind.COLON) ? null : expressions.named();
    if (lower != null && !tokens.at(TokenKind.COLON)) {
      return lower;
    }
    tokens.next();
    Expr upper = bound();
    Expr step = tokens.accept(TokenKind.COLON) ? bound() : null;
    return new Expr.Slice(tokens.from(start), lower, upper, step);
  }

  private @Nullable Expr bound() {
    return tokens.kind().startsExpression() ? expressions.expression() : null;
  }

  private Expr name() {
    if (tokens.isPython2() && tokens.at("None")) {
      return constant(Literal.Singleton.NONE);
    }
    if (tokens.isPython2() && (tokens.at("True") || tokens.at("False"))) {
      return constant(new Literal.Bool(tokens.at("True")));
    }
    int start = tokens.start();
    String id = tokens.name();
    return new Expr.Name(tokens.from(start), id, Context.LOAD);
  }

  private Expr backquoted() {
    tokens.require(Dialect.PYTHON_2, "backquotes");
    int start = tokens.next().start();
    Expr value = expressions.list();
    tokens.expect(TokenKind.BACKQUOTE);
    return new Expr.Repr(tokens.from(start), value);
  }

  private Expr constant(Literal value) {
    return new Expr.Constant(tokens.next().span(), value);
  }

  private DisplayParser displays() {
    return new DisplayParser(tokens, expressions);
  }
}
