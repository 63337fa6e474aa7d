package dev.stubtrace.python.syntax;

import java.math.BigInteger;
import java.util.Locale;

/** Numeric literals: where one ends, and its value. */
final class Numbers {
  private static final int DIGITS_IN_A_LONG = 18;

  private Numbers() {}

  static void skip(Chars chars, Dialect dialect) {
    int start = chars.offset();
    int radix = chars.peek() == '0' ? radixOf(chars.peek(1)) : 10;
    boolean isInteger = radix != 10 ? skipPrefixed(chars, radix) : skipDecimal(chars);
    String text = chars.text().substring(start, chars.offset());
    if (text.length() > Limits.DIGITS) {
      throw chars.errorAt(
          start,
          "the number has more than " + Limits.DIGITS + " digits; compute it or load it instead");
    }
    if (isInteger && chars.acceptEitherCase('l')) {
      dialect.require(
          Dialect.PYTHON_2, "long integer suffix", reason -> chars.errorAt(start, reason));
    }
    if (text.contains("_")) {
      dialect.require(
          Dialect.PYTHON_3, "underscore in a number", reason -> chars.errorAt(start, reason));
    }
    if (isInteger && radix == 10 && isOldOctal(text)) {
      if (text.contains("8") || text.contains("9")) {
        throw chars.errorAt(start, "a decimal integer cannot start with 0");
      }
      dialect.require(
          Dialect.PYTHON_2, "octal number without 0o", reason -> chars.errorAt(start, reason));
    }
  }

  /** The value of text that {@link #skip} passed. */
  static Literal value(String literal) {
    String text = literal.replace("_", "").toLowerCase(Locale.ROOT).replace("l", "");
    int radix = text.length() > 2 ? radixOf(text.charAt(1)) : 10;
    if (radix != 10) {
      return new Literal.Int(new BigInteger(text.substring(2), radix));
    }
    if (text.endsWith("j")) {
      return new Literal.Imaginary(Double.parseDouble(text.substring(0, text.length() - 1)));
    }
    if (text.contains(".") || text.contains("e")) {
      return new Literal.Real(Double.parseDouble(text));
    }
    int base = isOldOctal(text) ? 8 : 10;
    return new Literal.Int(
        text.length() <= DIGITS_IN_A_LONG
            ? BigInteger.valueOf(Long.parseLong(text, base))
            : new BigInteger(text, base));
  }

  private static boolean skipPrefixed(Chars chars, int radix) {
    chars.skip(2);
    if (!skipDigits(chars, radix) || Chars.isDigit(chars.peek())) {
      throw chars.error("expected a digit of base " + radix);
    }
    return true;
  }

  /** Returns whether the number is an integer. */
  private static boolean skipDecimal(Chars chars) {
    skipDigits(chars, 10);
    int integerEnd = chars.offset();
    if (chars.accept('.') && Chars.isDigit(chars.peek())) {
      skipDigits(chars, 10);
    }
    int exponent = chars.peek(1) == '+' || chars.peek(1) == '-' ? 2 : 1;
    if ((chars.peek() == 'e' || chars.peek() == 'E') && Chars.isDigit(chars.peek(exponent))) {
      chars.skip(exponent);
      skipDigits(chars, 10);
    }
    chars.acceptEitherCase('j');
    return chars.offset() == integerEnd;
  }

  /** Returns whether there were any. */
  private static boolean skipDigits(Chars chars, int radix) {
    int start = chars.offset();
    while (isDigit(chars.peek(), radix) || (chars.peek() == '_' && isDigit(chars.peek(1), radix))) {
      chars.skip(1);
    }
    return chars.offset() > start;
  }

  static boolean isDigit(int c, int radix) {
    return c < 128 && Character.digit(c, radix) >= 0;
  }

  private static boolean isOldOctal(String digits) {
    return digits.length() > 1
        && digits.charAt(0) == '0'
        && digits.chars().anyMatch(c -> c != '0' && c != '_');
  }

  private static int radixOf(int letter) {
    return switch (letter) {
      case 'x', 'X' -> 16;
      case 'o', 'O' -> 8;
      case 'b', 'B' -> 2;
      default -> 10;
    };
  }
}
