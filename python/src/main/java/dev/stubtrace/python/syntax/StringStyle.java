package dev.stubtrace.python.syntax;

import java.util.Locale;

/**
 * How a string literal opens.
 *
 * @param prefix the letters before the quote, in lower case
 * @param quote one quote or three
 */
record StringStyle(String prefix, String quote) {
  /** Reads the style of the literal that starts at an offset. */
  static StringStyle at(String text, int start, int end) {
    int quote = start;
    while (text.charAt(quote) != '"' && text.charAt(quote) != '\'') {
      quote++;
    }
    char mark = text.charAt(quote);
    boolean isTriple =
        quote + 2 < end && text.charAt(quote + 1) == mark && text.charAt(quote + 2) == mark;
    return new StringStyle(
        text.substring(start, quote).toLowerCase(Locale.ROOT),
        text.substring(quote, quote + (isTriple ? 3 : 1)));
  }

  int length() {
    return prefix.length() + quote.length();
  }

  boolean isTriple() {
    return quote.length() == 3;
  }

  boolean isRaw() {
    return prefix.contains("r");
  }

  boolean isBytes() {
    return prefix.contains("b");
  }

  boolean isUnicode() {
    return prefix.contains("u");
  }

  boolean isTemplate() {
    return prefix.contains("t");
  }

  boolean hasFields() {
    return prefix.contains("f") || isTemplate();
  }
}
