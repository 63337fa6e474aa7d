package dev.stubtrace.python.syntax;

import java.util.List;

/** The context managers of a {@code with} statement. */
final class WithItemParser {
  private final Tokens tokens;
  private final ExpressionParser expressions;

  WithItemParser(Tokens tokens, ExpressionParser expressions) {
    this.tokens = tokens;
    this.expressions = expressions;
  }

  List<WithItem> items() {
    return atParenthesizedItems() && tokens.accept(TokenKind.LPAREN)
        ? tokens.until(TokenKind.RPAREN, this::withItem)
        : tokens.separated(this::withItem);
  }

  /** Tells {@code with (a, b as c):} from an item that merely starts with a parenthesis. */
  private boolean atParenthesizedItems() {
    if (tokens.isPython2() || !tokens.at(TokenKind.LPAREN) || tokens.kind(1) == TokenKind.RPAREN) {
      return false;
    }
    int depth = 1;
    int ahead = 1;
    for (; depth > 0; ahead++) {
      switch (tokens.kind(ahead)) {
        case LPAREN, LBRACKET, LBRACE -> depth++;
        case RPAREN, RBRACKET, RBRACE -> depth--;
        case END, ERROR -> {
          return false;
        }
        default -> {
          if (depth == 1 && cannotBeInItem(ahead)) {
            return false;
          }
        }
      }
    }
    return tokens.kind(ahead) == TokenKind.COLON;
  }

  private boolean cannotBeInItem(int ahead) {
    return switch (tokens.kind(ahead)) {
      case FOR, YIELD, WALRUS -> true;
      case STAR -> ahead == 1 || tokens.kind(ahead - 1) == TokenKind.COMMA;
      default -> false;
    };
  }

  private WithItem withItem() {
    int start = tokens.start();
    Expr manager = expressions.expression();
    Expr target = tokens.accept(TokenKind.AS) ? Targets.store(tokens, expressions.target()) : null;
    return new WithItem(tokens.from(start), manager, target);
  }
}
