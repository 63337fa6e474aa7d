package dev.stubtrace.python.syntax;

import dev.stubtrace.python.source.SourceFile;

/** Decodes what stands between the quotes of a literal: escapes, doubled braces and line ends. */
final class StringContent {
  private static final String LETTERS = "\\'\"abfnrtv";
  private static final String MEANINGS = "\\'\"\u0007\b\f\n\r\t\u000B";

  private final Chars chars;
  private final StringStyle style;
  private final boolean isUnicode;
  private final StringBuilder value = new StringBuilder();

  private StringContent(Chars chars, StringStyle style, boolean isUnicode) {
    this.chars = chars;
    this.style = style;
    this.isUnicode = isUnicode;
  }

  static String decode(SourceFile source, Span content, StringStyle style, boolean isUnicode) {
    String text = source.text().substring(content.start(), content.end());
    if (text.indexOf('\\') < 0 && text.indexOf('\r') < 0 && !style.hasFields()) {
      return text;
    }
    return new StringContent(new Chars(source, content), style, isUnicode).decode();
  }

  private String decode() {
    for (int c = chars.peek(); c != Chars.END; c = chars.peek()) {
      if (chars.acceptLineEnd()) {
        value.append('\n');
      } else if (chars.accept('\\')) {
        escape();
      } else {
        value.append((char) c);
        chars.skip(style.hasFields() && (c == '{' || c == '}') ? 2 : 1);
      }
    }
    return value.toString();
  }

  private void escape() {
    int letter = LETTERS.indexOf(chars.peek());
    if (style.isRaw()) {
      value.append('\\');
    } else if (letter >= 0) {
      value.append(MEANINGS.charAt(letter));
      chars.skip(1);
    } else if (Numbers.isDigit(chars.peek(), 8)) {
      octal();
    } else if (chars.accept('x')) {
      hexadecimal(2);
    } else if (isUnicode && chars.accept('u')) {
      hexadecimal(4);
    } else if (isUnicode && chars.accept('U')) {
      hexadecimal(8);
    } else if (isUnicode && chars.accept('N')) {
      named();
    } else if (!chars.acceptLineEnd()) {
      value.append('\\');
    }
  }

  private void octal() {
    int code = 0;
    for (int i = 0; i < 3 && Numbers.isDigit(chars.peek(), 8); i++) {
      code = code * 8 + chars.peek() - '0';
      chars.skip(1);
    }
    value.append((char) (isUnicode ? code : code & 0xFF));
  }

  private void hexadecimal(int digits) {
    int start = chars.offset() - 2;
    long code = 0;
    for (int i = 0; i < digits; i++) {
      if (!Numbers.isDigit(chars.peek(), 16)) {
        throw chars.errorAt(
            start,
            "the escape needs "
                + digits
                + " hexadecimal digits; double the backslash, or use a raw string");
      }
      code = code * 16 + Character.digit(chars.peek(), 16);
      chars.skip(1);
    }
    if (code > Character.MAX_CODE_POINT) {
      throw chars.errorAt(start, "the escape is past the end of Unicode");
    }
    value.appendCodePoint((int) code);
  }

  private void named() {
    int open = chars.offset();
    int close = chars.text().indexOf('}', open);
    if (!chars.accept('{') || close <= open + 1 || close >= chars.end()) {
      throw chars.errorAt(
          open - 2,
          "\\N needs a character's name in braces; double the backslash, or use a raw string");
    }
    chars.skip(close - open);
    try {
      value.appendCodePoint(Character.codePointOf(chars.text().substring(open + 1, close)));
    } catch (IllegalArgumentException unknownToJava) {
      // Python also knows aliases and newer characters, so the file may well be valid.
      value.append('\uFFFD');
    }
  }
}
