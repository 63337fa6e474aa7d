package dev.stubtrace.python.syntax;

import dev.stubtrace.python.syntax.Expr.Context;
import java.util.ArrayList;
import java.util.List;

/** What brackets enclose: groups, tuples, lists, sets, dicts and their comprehensions. */
final class DisplayParser {
  private final Tokens tokens;
  private final ExpressionParser expressions;

  DisplayParser(Tokens tokens, ExpressionParser expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
  }

  static boolean atComprehension(Tokens tokens) {
    return tokens.at(TokenKind.FOR) || tokens.at(TokenKind.ASYNC);
  }

  Expr parenthesized() {
    int start = tokens.next().start();
    if (tokens.accept(TokenKind.RPAREN)) {
      return new Expr.Tuple(tokens.from(start), List.of(), Context.LOAD);
    }
    if (tokens.at(TokenKind.YIELD)) {
      Expr value = expressions.yieldOrList();
      tokens.expect(TokenKind.RPAREN);
      return value;
    }
    Expr first = expressions.element();
    if (atComprehension(tokens)) {
      return generator(start, first);
    }
    if (tokens.accept(TokenKind.RPAREN)) {
      return unstarred(first);
    }
    List<Expr> elements = tokens.rest(first, TokenKind.RPAREN, expressions::element);
    return new Expr.Tuple(tokens.from(start), elements, Context.LOAD);
  }

  /** The rest of a generator expression, closing parenthesis included. */
  Expr generator(int start, Expr element) {
    List<Comprehension> clauses = clauses(TokenKind.RPAREN);
    return new Expr.GeneratorExp(tokens.from(start), unstarred(element), clauses);
  }

  Expr bracketed() {
    int start = tokens.next().start();
    if (tokens.accept(TokenKind.RBRACKET)) {
      return new Expr.ListDisplay(tokens.from(start), List.of(), Context.LOAD);
    }
    Expr first = expressions.element();
    if (atComprehension(tokens)) {
      List<Comprehension> clauses = clauses(TokenKind.RBRACKET);
      return new Expr.ListComp(tokens.from(start), unstarred(first), clauses);
    }
    List<Expr> elements = tokens.rest(first, TokenKind.RBRACKET, expressions::element);
    return new Expr.ListDisplay(tokens.from(start), elements, Context.LOAD);
  }

  Expr braced() {
    int start = tokens.next().start();
    if (tokens.at(TokenKind.RBRACE) || tokens.at(TokenKind.DOUBLE_STAR)) {
      List<DictEntry> entries = tokens.until(TokenKind.RBRACE, this::entry);
      return new Expr.Dict(tokens.from(start), entries);
    }
    int firstStart = tokens.start();
    Expr first = expressions.element();
    if (!tokens.at(TokenKind.COLON)) {
      return set(start, first);
    }
    DictEntry entry = entry(firstStart, unstarred(first));
    if (atComprehension(tokens)) {
      List<Comprehension> clauses = clauses(TokenKind.RBRACE);
      return new Expr.DictComp(tokens.from(start), first, entry.value(), clauses);
    }
    List<DictEntry> entries = tokens.rest(entry, TokenKind.RBRACE, this::entry);
    return new Expr.Dict(tokens.from(start), entries);
  }

  private Expr set(int start, Expr first) {
    if (atComprehension(tokens)) {
      List<Comprehension> clauses = clauses(TokenKind.RBRACE);
      return new Expr.SetComp(tokens.from(start), unstarred(first), clauses);
    }
    List<Expr> elements = tokens.rest(first, TokenKind.RBRACE, expressions::element);
    return new Expr.SetDisplay(tokens.from(start), elements);
  }

  private DictEntry entry() {
    int start = tokens.start();
    if (!tokens.acceptPython3(TokenKind.DOUBLE_STAR, "** in a dict display")) {
      return entry(start, expressions.expression());
    }
    Expr value = expressions.bitwiseOr();
    return new DictEntry(tokens.from(start), null, value);
  }

  private DictEntry entry(int start, Expr key) {
    tokens.expect(TokenKind.COLON);
    Expr value = expressions.expression();
    return new DictEntry(tokens.from(start), key, value);
  }

  private List<Comprehension> clauses(TokenKind closer) {
    List<Comprehension> clauses = new ArrayList<>();
    while (atComprehension(tokens)) {
      int start = tokens.start();
      boolean isAsync = tokens.accept(TokenKind.ASYNC);
      tokens.expect(TokenKind.FOR);
      Expr target = expressions.targets();
      tokens.expect(TokenKind.IN);
      boolean takesBareTuple = tokens.isPython2() && closer == TokenKind.RBRACKET;
      Expr iter =
          takesBareTuple
              ? expressions.tupleOf(expressions::clauseOperand)
              : expressions.clauseOperand();
      List<Expr> conditions = new ArrayList<>();
      while (tokens.accept(TokenKind.IF)) {
        conditions.add(expressions.clauseOperand());
      }
      clauses.add(
          new Comprehension(tokens.from(start), isAsync, target, iter, List.copyOf(conditions)));
    }
    tokens.expect(closer);
    return List.copyOf(clauses);
  }

  private Expr unstarred(Expr expression) {
    if (expression instanceof Expr.Starred) {
      throw tokens.errorAt(expression, "a starred expression cannot stand here");
    }
    return expression;
  }
}
