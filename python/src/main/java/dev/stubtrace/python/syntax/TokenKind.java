package dev.stubtrace.python.syntax;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The kinds of token. Soft keywords, and Python 2's {@code print} and {@code exec}, are names. */
enum TokenKind {
  NAME,
  NUMBER,
  STRING,
  FSTRING_START,
  FSTRING_TEXT,
  FSTRING_END,
  NEWLINE,
  INDENT,
  DEDENT,
  END,
  /** Stands where the lexer gave up, so that an earlier error of grammar is reported first. */
  ERROR,

  AND("and"),
  AS("as"),
  ASSERT("assert"),
  ASYNC("async"),
  AWAIT("await"),
  BREAK("break"),
  CLASS("class"),
  CONTINUE("continue"),
  DEF("def"),
  DEL("del"),
  ELIF("elif"),
  ELSE("else"),
  EXCEPT("except"),
  FALSE("False"),
  FINALLY("finally"),
  FOR("for"),
  FROM("from"),
  GLOBAL("global"),
  IF("if"),
  IMPORT("import"),
  IN("in"),
  IS("is"),
  LAMBDA("lambda"),
  NONE("None"),
  NONLOCAL("nonlocal"),
  NOT("not"),
  OR("or"),
  PASS("pass"),
  RAISE("raise"),
  RETURN("return"),
  TRUE("True"),
  TRY("try"),
  WHILE("while"),
  WITH("with"),
  YIELD("yield"),

  LPAREN("("),
  RPAREN(")"),
  LBRACKET("["),
  RBRACKET("]"),
  LBRACE("{"),
  RBRACE("}"),
  COMMA(","),
  COLON(":"),
  SEMICOLON(";"),
  DOT("."),
  ELLIPSIS("..."),
  ASSIGN("="),
  WALRUS(":="),
  ARROW("->"),
  BANG("!"),
  BACKQUOTE("`"),
  TILDE("~"),
  LESS("<"),
  GREATER(">"),
  LESS_EQUAL("<="),
  GREATER_EQUAL(">="),
  EQUAL("=="),
  NOT_EQUAL("!="),
  DIAMOND("<>"),
  PLUS("+"),
  MINUS("-"),
  STAR("*"),
  AT("@"),
  SLASH("/"),
  PERCENT("%"),
  DOUBLE_STAR("**"),
  LSHIFT("<<"),
  RSHIFT(">>"),
  PIPE("|"),
  CARET("^"),
  AMPERSAND("&"),
  DOUBLE_SLASH("//"),
  /** A binary operator followed by {@code =}. */
  AUGMENTED_ASSIGN;

  private static final TokenKind[][] BY_FIRST_CHAR = indexByFirstChar();

  private final String spelling;

  TokenKind() {
    this("");
  }

  TokenKind(String spelling) {
    this.spelling = spelling;
  }

  /** Empty where the tokens of the kind differ. */
  String spelling() {
    return spelling;
  }

  boolean isKeyword() {
    return !spelling.isEmpty() && Character.isLetter(spelling.charAt(0));
  }

  /** The keyword that a word spells, or {@link #NAME}. */
  static TokenKind ofWord(String text, int start, int end, Dialect dialect) {
    TokenKind kind = longestAt(text, start, end);
    if (kind == null || kind.spelling.length() != end - start) {
      return NAME;
    }
    return switch (kind) {
      case ASYNC, AWAIT, NONLOCAL, TRUE, FALSE, NONE -> dialect == Dialect.PYTHON_2 ? NAME : kind;
      default -> kind;
    };
  }

  /** The kind with the longest spelling that the text has at {@code start}, before {@code end}. */
  static @Nullable TokenKind longestAt(String text, int start, int end) {
    char first = text.charAt(start);
    if (first < BY_FIRST_CHAR.length) {
      for (TokenKind kind : BY_FIRST_CHAR[first]) {
        if (kind.spelling.length() <= end - start && text.startsWith(kind.spelling, start)) {
          return kind;
        }
      }
    }
    return null;
  }

  /** The operator that the token is between two operands, or null. */
  @Nullable BinaryOperator binaryOperator() {
    return switch (this) {
      case PLUS -> BinaryOperator.ADD;
      case MINUS -> BinaryOperator.SUB;
      case STAR -> BinaryOperator.MULT;
      case AT -> BinaryOperator.MAT_MULT;
      case SLASH -> BinaryOperator.DIV;
      case PERCENT -> BinaryOperator.MOD;
      case DOUBLE_STAR -> BinaryOperator.POW;
      case LSHIFT -> BinaryOperator.LSHIFT;
      case RSHIFT -> BinaryOperator.RSHIFT;
      case PIPE -> BinaryOperator.BIT_OR;
      case CARET -> BinaryOperator.BIT_XOR;
      case AMPERSAND -> BinaryOperator.BIT_AND;
      case DOUBLE_SLASH -> BinaryOperator.FLOOR_DIV;
      default -> null;
    };
  }

  boolean startsExpression() {
    return switch (this) {
      case NAME,
          NUMBER,
          STRING,
          FSTRING_START,
          TRUE,
          FALSE,
          NONE,
          ELLIPSIS,
          LPAREN,
          LBRACKET,
          LBRACE,
          BACKQUOTE,
          PLUS,
          MINUS,
          TILDE,
          STAR,
          NOT,
          LAMBDA,
          AWAIT ->
          true;
      default -> false;
    };
  }

  private static TokenKind[][] indexByFirstChar() {
    TokenKind[][] index = new TokenKind[128][0];
    TokenKind[] longestFirst = values();
    Arrays.sort(longestFirst, Comparator.comparingInt(kind -> -kind.spelling.length()));
    for (TokenKind kind : longestFirst) {
      if (!kind.spelling.isEmpty()) {
        char first = kind.spelling.charAt(0);
        index[first] = Arrays.copyOf(index[first], index[first].length + 1);
        index[first][index[first].length - 1] = kind;
      }
    }
    return index;
  }
}
