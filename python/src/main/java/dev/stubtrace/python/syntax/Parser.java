package dev.stubtrace.python.syntax;

import dev.stubtrace.python.source.SourceFile;

/** Parses Python. Every method throws {@code SyntaxException} at the first error. */
public final class Parser {
  private Parser() {}

  /** Parses a file as Python 3 or, if only Python 2 reads it, as Python 2. */
  public static ParsedFile parse(SourceFile source) {
    throw new UnsupportedOperationException();
  }

  public static ParsedFile parse(SourceFile source, Dialect dialect) {
    throw new UnsupportedOperationException();
  }

  /** Parses one expression, such as the text of a quoted annotation. Spans refer to that text. */
  public static Expr parseExpression(String text) {
    throw new UnsupportedOperationException();
  }

  /** Parses the expression in a part of a file, such as a type comment. Spans refer to the file. */
  public static Expr parseExpression(SourceFile source, Span span) {
    throw new UnsupportedOperationException();
  }

  /** Parses a signature comment. Spans refer to the file. */
  public static FunctionType parseFunctionType(SourceFile source, Span span) {
    throw new UnsupportedOperationException();
  }
}
