package dev.stubtrace.python.syntax;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** Writes literals as source, in double quotes where that needs no more escapes. */
final class Literals {
  private static final int MOST_DIGITS_OF_A_DOUBLE = 17;

  private Literals() {}

  static String write(Literal literal) {
    if (literal instanceof Literal.Str text) {
      return quote(text.value(), false);
    } else if (literal instanceof Literal.Bytes bytes) {
      return "b" + quote(bytes.value(), true);
    } else if (literal instanceof Literal.Int integer) {
      return integer.value().toString();
    } else if (literal instanceof Literal.Real real) {
      String digits = shortest(real.value());
      return digits.contains(".") || digits.contains("e") ? digits : digits + ".0";
    } else if (literal instanceof Literal.Imaginary imaginary) {
      return shortest(imaginary.value()) + "j";
    } else if (literal instanceof Literal.Bool bool) {
      return bool.value() ? "True" : "False";
    }
    return literal == Literal.Singleton.NONE ? "None" : "...";
  }

  /** An f-string or a t-string, without its prefix. */
  static String writeWithFields(List<Expr> parts) {
    String content = content(parts, '"');
    return content.contains("\"") && !content.contains("'")
        ? "'" + content(parts, '\'') + "'"
        : '"' + content + '"';
  }

  private static String content(List<Expr> parts, char quote) {
    StringBuilder text = new StringBuilder();
    for (Expr part : parts) {
      if (part instanceof Expr.FormattedValue field) {
        String value = Unparser.operand(field.value(), Precedence.OR);
        text.append(value.startsWith("{") ? "{ " : "{").append(value);
        if (field.conversion() != null) {
          text.append('!').append(field.conversion());
        }
        if (field.formatSpec() instanceof Expr.JoinedStr spec) {
          text.append(':').append(content(spec.values(), quote));
        }
        text.append('}');
      } else if (part instanceof Expr.Constant constant
          && constant.value() instanceof Literal.Str plain) {
        text.append(escape(plain.value(), quote, false).replace("{", "{{").replace("}", "}}"));
      }
    }
    return text.toString();
  }

  /** As Python's repr. Double.toString is not always shortest, and differs between JDKs. */
  private static String shortest(double value) {
    if (Double.isInfinite(value)) {
      return "1e309";
    }
    BigDecimal exact = new BigDecimal(value);
    BigDecimal rounded = exact;
    for (int digits = 1; digits <= MOST_DIGITS_OF_A_DOUBLE; digits++) {
      rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
      if (rounded.doubleValue() == value) {
        break;
      }
    }
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < 16
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString()
            + String.format(Locale.ROOT, "e%+03d", exponent);
  }

  private static String quote(String value, boolean isBytes) {
    char quote = value.contains("\"") && !value.contains("'") ? '\'' : '"';
    return quote + escape(value, quote, isBytes) + quote;
  }

  private static String escape(String value, char quote, boolean isBytes) {
    // Only Python 2 lets a bytes literal hold a character that is not a byte.
    boolean holdsText = isBytes && value.chars().anyMatch(c -> c > 0xFF);
    String content =
        holdsText
            ? new String(value.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1)
            : value;
    StringBuilder text = new StringBuilder();
    content
        .codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '\\' -> text.append("\\\\");
                case '\n' -> text.append("\\n");
                case '\r' -> text.append("\\r");
                case '\t' -> text.append("\\t");
                default -> {
                  if (c == quote) {
                    text.append('\\').append(quote);
                  } else if ((c >= ' ' && c <= '~') || (!isBytes && isPrintable(c))) {
                    text.appendCodePoint(c);
                  } else {
                    text.append(
                        (c <= 0xFF ? "\\x%02x" : c <= 0xFFFF ? "\\u%04x" : "\\U%08x").formatted(c));
                  }
                }
              }
            });
    return text.toString();
  }

  private static boolean isPrintable(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.PRIVATE_USE,
          Character.UNASSIGNED,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.SPACE_SEPARATOR ->
          false;
      default -> true;
    };
  }
}
