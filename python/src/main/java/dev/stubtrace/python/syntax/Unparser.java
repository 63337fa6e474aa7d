package dev.stubtrace.python.syntax;

/** Writes expressions as Python source on one line, with no more parentheses than they need. */
public final class Unparser {
  private Unparser() {}

  public static String unparse(Expr expression) {
    throw new UnsupportedOperationException();
  }

  public static String unparse(Literal literal) {
    throw new UnsupportedOperationException();
  }
}
