package dev.stubtrace.python.syntax;

import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.source.SyntaxException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Splits text into tokens and comments. */
final class Lexer {
  private final Chars chars;
  private final Dialect dialect;
  private final StringLexer strings;
  private final List<Token> tokens = new ArrayList<>();
  private final List<Comment> comments = new ArrayList<>();
  private final Deque<Token> openBrackets = new ArrayDeque<>();

  /**
   * What the lexer found.
   *
   * @param error the cause of the last token, if that is an error
   * @param unclosed the bracket that the text ends in, if that is the error
   */
  record Result(
      List<Token> tokens,
      List<Comment> comments,
      @Nullable SyntaxException error,
      @Nullable Token unclosed) {}

  private Lexer(Chars chars, Dialect dialect) {
    this.chars = chars;
    this.dialect = dialect;
    this.strings = new StringLexer(chars, dialect);
  }

  static Result scanFile(SourceFile source, Dialect dialect) {
    return new Lexer(new Chars(source, new Span(0, source.text().length())), dialect)
        .run(Lexer::lines);
  }

  /** Scans as if between parentheses: line ends and indentation mean nothing. */
  static Result scanExpression(SourceFile source, Span range) {
    return new Lexer(new Chars(source, range), Dialect.PYTHON_3).run(Lexer::looseTokens);
  }

  private Result run(Consumer<Lexer> scan) {
    try {
      scan.accept(this);
    } catch (SyntaxException e) {
      emit(TokenKind.ERROR, chars.offset());
      return new Result(tokens, comments, e, null);
    }
    Token unclosed = openBrackets.peek();
    if (unclosed != null) {
      emit(TokenKind.ERROR, chars.offset());
      return new Result(tokens, comments, neverClosed(unclosed), unclosed);
    }
    emit(TokenKind.END, chars.offset());
    return new Result(tokens, comments, null, null);
  }

  private void lines() {
    Indentation indentation = new Indentation(chars, dialect);
    while (chars.peek() != Chars.END) {
      indentation.measure();
      skipSpace();
      if (!chars.acceptLineEnd() && chars.peek() != Chars.END) {
        emitIndents(indentation.change());
        logicalLine();
      }
    }
    if (openBrackets.isEmpty()) {
      emitIndents(-indentation.depth());
    }
  }

  private void emitIndents(int change) {
    for (int i = 0; i < Math.abs(change); i++) {
      emit(change > 0 ? TokenKind.INDENT : TokenKind.DEDENT, chars.offset());
    }
  }

  private void logicalLine() {
    while (chars.peek() != Chars.END && !(chars.atLineEnd() && openBrackets.isEmpty())) {
      if (!chars.acceptLineEnd()) {
        token();
      }
      skipSpace();
    }
    if (openBrackets.isEmpty()) {
      emit(TokenKind.NEWLINE, chars.offset());
      chars.acceptLineEnd();
    }
  }

  private void looseTokens() {
    for (skipSpaceAndLines(); chars.peek() != Chars.END; skipSpaceAndLines()) {
      token();
    }
  }

  private void skipSpaceAndLines() {
    do {
      skipSpace();
    } while (chars.acceptLineEnd());
  }

  /** Skips blanks, joined lines and a comment. */
  private void skipSpace() {
    while (true) {
      switch (chars.peek()) {
        case ' ', '\t', '\f' -> chars.skip(1);
        case '#' -> comment();
        case '\\' -> {
          chars.skip(1);
          if (!chars.acceptLineEnd()) {
            throw chars.error("a backslash must be the last character of its line");
          }
        }
        default -> {
          return;
        }
      }
    }
  }

  private void comment() {
    int start = chars.offset();
    while (chars.peek() != Chars.END && !chars.atLineEnd()) {
      chars.skip(1);
    }
    comments.add(
        new Comment(
            new Span(start, chars.offset()), chars.text().substring(start, chars.offset())));
  }

  private void token() {
    int start = chars.offset();
    int c = chars.peek();
    if (Chars.isDigit(c) || (c == '.' && Chars.isDigit(chars.peek(1)))) {
      Numbers.skip(chars, dialect);
      emit(TokenKind.NUMBER, start);
      return;
    }
    Identifiers.skip(chars, dialect);
    StringStyle style = strings.acceptOpeningQuote(start);
    if (style != null) {
      string(style, start);
    } else if (chars.offset() > start) {
      emit(TokenKind.ofWord(chars.text(), start, chars.offset(), dialect), start);
    } else {
      operator();
    }
  }

  private void operator() {
    int start = chars.offset();
    TokenKind kind = TokenKind.longestAt(chars.text(), start, chars.end());
    if (kind == null) {
      int c = chars.text().codePointAt(start);
      throw chars.error(
          "invalid character U+%04X%s"
              .formatted(c, c > ' ' && c <= '~' ? " '" + (char) c + "'" : ""));
    }
    chars.skip(kind.spelling().length());
    boolean isAugmented = kind.binaryOperator() != null && chars.accept('=');
    Token token = new Token(isAugmented ? TokenKind.AUGMENTED_ASSIGN : kind, start, chars.offset());
    switch (kind) {
      case LPAREN, LBRACKET, LBRACE -> open(token);
      case RPAREN -> close(token, TokenKind.LPAREN);
      case RBRACKET -> close(token, TokenKind.LBRACKET);
      case RBRACE -> close(token, TokenKind.LBRACE);
      default -> {}
    }
    tokens.add(token);
  }

  private void open(Token bracket) {
    if (openBrackets.size() == Limits.BRACKETS) {
      throw chars.errorAt(
          bracket.start(),
          "more than " + Limits.BRACKETS + " nested brackets; split the expression into steps");
    }
    openBrackets.push(bracket);
  }

  private void close(Token bracket, TokenKind opener) {
    Token open = openBrackets.poll();
    if (open == null) {
      throw chars.errorAt(bracket.start(), "unmatched '" + bracket.kind().spelling() + "'");
    }
    if (open.kind() != opener) {
      throw chars.errorAt(
          bracket.start(),
          "'"
              + bracket.kind().spelling()
              + "' does not match the '"
              + open.kind().spelling()
              + "' on line "
              + chars.lineAt(open.start()));
    }
  }

  private void string(StringStyle style, int start) {
    if (!style.hasFields()) {
      strings.skipPlain(style, start);
      emit(TokenKind.STRING, start);
      return;
    }
    emit(TokenKind.FSTRING_START, start);
    textAndFields(style, start, false);
    int quote = chars.offset();
    chars.skip(style.quote().length());
    emit(TokenKind.FSTRING_END, quote);
  }

  private void textAndFields(StringStyle style, int stringStart, boolean inFormatSpec) {
    while (true) {
      int start = chars.offset();
      strings.skipText(style, stringStart, inFormatSpec);
      if (chars.offset() > start) {
        emit(TokenKind.FSTRING_TEXT, start);
      }
      if (chars.peek() != '{') {
        return;
      }
      field(style, stringStart);
    }
  }

  /** Scans from a field's opening brace to its closing one. */
  private void field(StringStyle style, int stringStart) {
    operator();
    Token brace = openBrackets.element();
    int depth = openBrackets.size();
    while (openBrackets.size() >= depth) {
      skipSpaceAndLines();
      int start = chars.offset();
      if (chars.peek() == Chars.END) {
        throw neverClosed(brace);
      } else if (openBrackets.size() == depth && chars.accept(':')) {
        emit(TokenKind.COLON, start);
        textAndFields(style, stringStart, true);
      } else {
        token();
      }
    }
  }

  private SyntaxException neverClosed(Token bracket) {
    return chars.errorAt(bracket.start(), "'" + bracket.kind().spelling() + "' was never closed");
  }

  private void emit(TokenKind kind, int start) {
    tokens.add(new Token(kind, start, chars.offset()));
  }
}
