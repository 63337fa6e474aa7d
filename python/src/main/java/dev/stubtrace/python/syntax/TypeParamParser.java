package dev.stubtrace.python.syntax;

import java.util.List;

/** The bracketed type parameters of a function, a class or an alias. */
final class TypeParamParser {
  private TypeParamParser() {}

  /** Empty if no bracket is next. */
  static List<TypeParam> parse(Tokens tokens, ExpressionParser expressions) {
    if (!tokens.acceptPython3(TokenKind.LBRACKET, "type parameters")) {
      return List.of();
    }
    return tokens.rest(
        typeParam(tokens, expressions), TokenKind.RBRACKET, () -> typeParam(tokens, expressions));
  }

  private static TypeParam typeParam(Tokens tokens, ExpressionParser expressions) {
    int start = tokens.start();
    TypeParam.Kind kind = TypeParam.Kind.TYPE_VAR;
    if (tokens.accept(TokenKind.STAR)) {
      kind = TypeParam.Kind.TYPE_VAR_TUPLE;
    } else if (tokens.accept(TokenKind.DOUBLE_STAR)) {
      kind = TypeParam.Kind.PARAM_SPEC;
    }
    String name = tokens.name();
    Expr bound = kind == TypeParam.Kind.TYPE_VAR ? expressions.after(TokenKind.COLON) : null;
    Expr defaultValue = null;
    if (tokens.accept(TokenKind.ASSIGN)) {
      defaultValue =
          kind == TypeParam.Kind.TYPE_VAR_TUPLE
              ? expressions.starredOr(expressions::expression)
              : expressions.expression();
    }
    return new TypeParam(tokens.from(start), name, kind, bound, defaultValue);
  }
}
