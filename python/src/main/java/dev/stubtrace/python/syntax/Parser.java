package dev.stubtrace.python.syntax;

import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.source.SyntaxException;
import java.nio.file.Path;
import java.util.List;

/** Parses Python. Every method throws {@link SyntaxException} at the first error. */
public final class Parser {
  private static final Path NO_FILE = Path.of("expression");
  private static final TreeCache TREES = new TreeCache();

  private Parser() {}

  /**
   * Parses a file as Python 3 or, if only Python 2 reads it, as Python 2. A file that both read is
   * Python 2 if it has {@code print >>f} or {@code except E, e}.
   */
  public static ParsedFile parse(SourceFile source) {
    ParsedFile modern;
    try {
      modern = parse(source, Dialect.PYTHON_3);
    } catch (SyntaxException modernError) {
      try {
        return parse(source, Dialect.PYTHON_2);
      } catch (SyntaxException legacyError) {
        throw likelier(modernError, legacyError);
      }
    }
    try {
      return Python2Idioms.occurIn(modern.body()) ? parse(source, Dialect.PYTHON_2) : modern;
    } catch (SyntaxException notPython2) {
      return modern;
    }
  }

  public static ParsedFile parse(SourceFile source, Dialect dialect) {
    return TREES.get(source, dialect, () -> parseAnew(source, dialect));
  }

  private static ParsedFile parseAnew(SourceFile source, Dialect dialect) {
    Lexer.Result lexed = Lexer.scanFile(source, dialect);
    List<Stmt> body = new StatementParser(new Tokens(source, dialect, lexed)).file();
    Limits.checkDepth(source, body);
    return new ParsedFile(source, body, List.copyOf(lexed.comments()), dialect);
  }

  /** Parses one expression, such as the text of a quoted annotation. Spans refer to that text. */
  public static Expr parseExpression(String text) {
    return parseExpression(SourceFile.of(NO_FILE, text), new Span(0, text.length()));
  }

  /** Parses the expression in a part of a file, such as a type comment. Spans refer to the file. */
  public static Expr parseExpression(SourceFile source, Span span) {
    Tokens tokens = tokensOf(source, span);
    Expr expression = new ExpressionParser(tokens).list();
    finish(tokens, List.of(expression));
    return expression;
  }

  /** Parses a signature comment. Spans refer to the file. */
  public static FunctionType parseFunctionType(SourceFile source, Span span) {
    Tokens tokens = tokensOf(source, span);
    ExpressionParser expressions = new ExpressionParser(tokens);
    tokens.expect(TokenKind.LPAREN);
    boolean isElided = tokens.kind(1) == TokenKind.RPAREN && tokens.accept(TokenKind.ELLIPSIS);
    List<Expr> parameters =
        tokens.until(
            TokenKind.RPAREN,
            () -> {
              if (tokens.at(TokenKind.STAR) || tokens.at(TokenKind.DOUBLE_STAR)) {
                tokens.next();
              }
              return expressions.expression();
            });
    tokens.expect(TokenKind.ARROW);
    Expr returns = expressions.expression();
    finish(tokens, NodeChildren.of(parameters, returns));
    return new FunctionType(parameters, isElided, returns);
  }

  private static Tokens tokensOf(SourceFile source, Span span) {
    return new Tokens(source, Dialect.PYTHON_3, Lexer.scanExpression(source, span));
  }

  private static void finish(Tokens tokens, List<? extends Node> parsed) {
    if (!tokens.at(TokenKind.END)) {
      throw tokens.unexpected();
    }
    Limits.checkDepth(tokens.source(), parsed);
  }

  /** The file is taken to be in the dialect that read further. */
  private static SyntaxException likelier(SyntaxException modern, SyntaxException legacy) {
    int modernLine = modern.position().line();
    if (legacy.position().line() <= modernLine) {
      return modern;
    }
    return new SyntaxException(
        legacy.file(),
        legacy.position(),
        legacy.reason() + " (read as Python 2, since line " + modernLine + " is not Python 3)");
  }
}
