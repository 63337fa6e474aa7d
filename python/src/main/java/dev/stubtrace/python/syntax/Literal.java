package dev.stubtrace.python.syntax;

import java.math.BigInteger;

/** The value of a constant. */
public sealed interface Literal {
  enum Singleton implements Literal {
    NONE,
    ELLIPSIS
  }

  record Bool(boolean value) implements Literal {}

  record Int(BigInteger value) implements Literal {}

  record Real(double value) implements Literal {}

  record Imaginary(double value) implements Literal {}

  /**
   * Text. In Python 2 it is a {@code str} unless {@code isUnicode}: a {@code u} prefix or {@code
   * unicode_literals}.
   */
  record Str(String value, boolean isUnicode) implements Literal {}

  /** A {@code b"..."} literal, one char for each byte. */
  record Bytes(String value) implements Literal {}
}
