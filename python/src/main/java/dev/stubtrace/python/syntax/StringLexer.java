package dev.stubtrace.python.syntax;

import dev.stubtrace.python.source.SyntaxException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds where the parts of string literals end. */
final class StringLexer {
  private final Chars chars;
  private final Dialect dialect;

  StringLexer(Chars chars, Dialect dialect) {
    this.chars = chars;
    this.dialect = dialect;
  }

  /** Skips the quote if one is next and the word since {@code start} is a prefix; else null. */
  @Nullable StringStyle acceptOpeningQuote(int start) {
    if (chars.peek() != '"' && chars.peek() != '\'') {
      return null;
    }
    StringStyle style = StringStyle.at(chars.text(), start, chars.end());
    Function<String, SyntaxException> error = reason -> chars.errorAt(start, reason);
    switch (style.prefix()) {
      case "", "r", "u", "b", "br" -> {}
      case "ur" -> dialect.require(Dialect.PYTHON_2, "ur string", error);
      case "rb", "f", "fr", "rf", "t", "tr", "rt" ->
          dialect.require(Dialect.PYTHON_3, style.prefix() + "-string", error);
      default -> {
        return null;
      }
    }
    chars.skip(style.quote().length());
    return style;
  }

  /** Skips the rest of a literal without fields, closing quote included. */
  void skipPlain(StringStyle style, int stringStart) {
    char mark = style.quote().charAt(0);
    while (chars.peek() != mark || !chars.at(style.quote())) {
      skipCharacter(style, stringStart);
    }
    chars.skip(style.quote().length());
  }

  /** Skips an f-string's text, up to a field, the end of a format spec or the closing quote. */
  void skipText(StringStyle style, int stringStart, boolean inFormatSpec) {
    while (!chars.at(style.quote())) {
      int c = chars.peek();
      if (inFormatSpec && (isBrace(c) || (chars.atLineEnd() && !style.isTriple()))) {
        return;
      } else if (isBrace(c) && chars.peek(1) == c) {
        chars.skip(2);
      } else if (c == '{') {
        return;
      } else if (c == '}') {
        throw chars.error("a single '}' in an f-string; write '}}'");
      } else if (c == '\\' && isBrace(chars.peek(1))) {
        chars.skip(1);
      } else if (!style.isRaw() && chars.at("\\N{")) {
        while (!chars.accept('}') && !chars.at(style.quote())) {
          skipCharacter(style, stringStart);
        }
      } else {
        skipCharacter(style, stringStart);
      }
    }
  }

  /** Skips one character, or a backslash and the one that it escapes. */
  private void skipCharacter(StringStyle style, int stringStart) {
    int c = chars.peek();
    if (c == Chars.END || (Chars.isLineEnd(c) && !style.isTriple())) {
      throw chars.errorAt(stringStart, "the string is never closed");
    }
    chars.skip(1);
    if (c == '\\' && !chars.acceptLineEnd()) {
      chars.skip(1);
    }
  }

  private static boolean isBrace(int c) {
    return c == '{' || c == '}';
  }
}
