package dev.stubtrace.python.syntax;

/** An arithmetic or bitwise operator. */
public enum BinaryOperator {
  ADD("+", "add"),
  SUB("-", "sub"),
  MULT("*", "mul"),
  MAT_MULT("@", "matmul"),
  DIV("/", "truediv"),
  MOD("%", "mod"),
  POW("**", "pow"),
  LSHIFT("<<", "lshift"),
  RSHIFT(">>", "rshift"),
  BIT_OR("|", "or"),
  BIT_XOR("^", "xor"),
  BIT_AND("&", "and"),
  FLOOR_DIV("//", "floordiv");

  private final String symbol;
  private final String stem;

  BinaryOperator(String symbol, String stem) {
    this.symbol = symbol;
    this.stem = stem;
  }

  public String symbol() {
    return symbol;
  }

  public String method() {
    return "__" + stem + "__";
  }

  public String reflectedMethod() {
    return "__r" + stem + "__";
  }

  public String inPlaceMethod() {
    return "__i" + stem + "__";
  }
}
