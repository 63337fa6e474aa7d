package dev.stubtrace.python.syntax;

import java.text.Normalizer;

/** The lexical rules of names. */
public final class Identifiers {
  private Identifiers() {}

  /** Whether Python 3 reads the text as one name: an identifier and not a keyword. */
  public static boolean isName(String text) {
    return !text.isEmpty()
        && isStart(text.codePointAt(0))
        && text.codePoints().allMatch(Identifiers::isPart)
        && TokenKind.ofWord(text, 0, text.length(), Dialect.PYTHON_3) == TokenKind.NAME;
  }

  /** Skips an identifier, if one starts here. */
  static void skip(Chars chars, Dialect dialect) {
    int start = chars.offset();
    while (true) {
      int c = chars.peek();
      if (isAsciiPart(c)) {
        chars.skip(1);
        continue;
      }
      if (c < 128 || dialect == Dialect.PYTHON_2) {
        return;
      }
      int codePoint = chars.text().codePointAt(chars.offset());
      if (!(chars.offset() == start ? isStart(codePoint) : isPart(codePoint))) {
        return;
      }
      chars.skip(Character.charCount(codePoint));
    }
  }

  /** Python compares names in normal form KC. */
  static String normalize(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= 128) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC);
      }
    }
    return name;
  }

  private static boolean isAsciiPart(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || Chars.isDigit(c);
  }

  /** A Python may know a newer Unicode than this Java does, so what is unassigned passes. */
  private static boolean isStart(int c) {
    return c == '_' || Character.isUnicodeIdentifierStart(c) || !Character.isDefined(c);
  }

  private static boolean isPart(int c) {
    return isStart(c)
        || (Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c));
  }
}
