package dev.stubtrace.python.syntax;

/** A prefix operator. */
public enum UnaryOperator {
  INVERT("~"),
  NOT("not"),
  UADD("+"),
  USUB("-");

  private final String symbol;

  UnaryOperator(String symbol) {
    this.symbol = symbol;
  }

  public String symbol() {
    return symbol;
  }
}
