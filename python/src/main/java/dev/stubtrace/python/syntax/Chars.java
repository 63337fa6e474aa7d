package dev.stubtrace.python.syntax;

import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.source.SyntaxException;

/** The lexer's place in a range of a file. */
final class Chars {
  static final int END = -1;

  private final SourceFile source;
  private final String text;
  private final int end;
  private int offset;

  Chars(SourceFile source, Span range) {
    this.source = source;
    this.text = source.text();
    this.offset = range.start();
    this.end = range.end();
  }

  String text() {
    return text;
  }

  int offset() {
    return offset;
  }

  int end() {
    return end;
  }

  int peek() {
    return offset < end ? text.charAt(offset) : END;
  }

  int peek(int ahead) {
    return offset + ahead < end ? text.charAt(offset + ahead) : END;
  }

  void skip(int count) {
    offset = Math.min(offset + count, end);
  }

  boolean accept(char c) {
    if (peek() != c) {
      return false;
    }
    offset++;
    return true;
  }

  boolean acceptEitherCase(char lowerCase) {
    return accept(lowerCase) || accept(Character.toUpperCase(lowerCase));
  }

  boolean at(String prefix) {
    return offset + prefix.length() <= end && text.startsWith(prefix, offset);
  }

  boolean atLineEnd() {
    return isLineEnd(peek());
  }

  /** Skips one LF, CRLF or CR. */
  boolean acceptLineEnd() {
    boolean carriageReturn = accept('\r');
    return accept('\n') || carriageReturn;
  }

  static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r';
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  int lineAt(int at) {
    return source.line(at);
  }

  SyntaxException errorAt(int at, String reason) {
    return source.errorAt(at, reason);
  }

  SyntaxException error(String reason) {
    return errorAt(offset, reason);
  }
}
