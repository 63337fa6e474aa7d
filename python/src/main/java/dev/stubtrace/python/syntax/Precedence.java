package dev.stubtrace.python.syntax;

import java.util.List;

/** How tightly the forms of expression bind, loosest first. */
enum Precedence {
  /** A yield or a walrus: parenthesized wherever it is an operand. */
  LOOSE,
  CONDITIONAL,
  OR,
  AND,
  NOT,
  COMPARISON,
  BIT_OR,
  BIT_XOR,
  BIT_AND,
  SHIFT,
  SUM,
  TERM,
  FACTOR,
  POWER,
  AWAIT,
  ATOM;

  private static final List<Precedence> ALL = List.of(values());

  static Precedence of(BinaryOperator operator) {
    return switch (operator) {
      case BIT_OR -> BIT_OR;
      case BIT_XOR -> BIT_XOR;
      case BIT_AND -> BIT_AND;
      case LSHIFT, RSHIFT -> SHIFT;
      case ADD, SUB -> SUM;
      case MULT, MAT_MULT, DIV, MOD, FLOOR_DIV -> TERM;
      case POW -> POWER;
    };
  }

  Precedence tighter() {
    return ALL.get(ALL.indexOf(this) + 1);
  }

  boolean isLooserThan(Precedence other) {
    return compareTo(other) < 0;
  }
}
