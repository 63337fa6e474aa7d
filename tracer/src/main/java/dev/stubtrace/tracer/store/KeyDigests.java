package dev.stubtrace.tracer.store;

import dev.stubtrace.python.syntax.Alias;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Keyword;
import dev.stubtrace.python.syntax.Literal;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.ParsedFile;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * A trace holds the digest of a dict's key, since a constant may be a secret. Whoever has the
 * sources can tell the key.
 */
public final class KeyDigests {
  private static final String PREFIX = "crc:";

  /** No agent records a longer key. */
  private static final int LONGEST = 200;

  private KeyDigests() {}

  public static String of(String key) {
    CRC32 checksum = new CRC32();
    key.chars()
        .forEach(
            unit -> {
              checksum.update(unit >> 8);
              checksum.update(unit);
            });
    return PREFIX + HexFormat.of().toHexDigits((int) checksum.getValue());
  }

  /** Format 1 has the keys themselves. */
  static boolean isDigest(String key) {
    return key.startsWith(PREFIX);
  }

  /**
   * By their digests, the constants of a file and the names that the compiler makes constants of.
   */
  static Map<String, String> textsIn(ParsedFile file) {
    Map<String, String> texts = new HashMap<>();
    file.walk(
        node -> {
          String text = textOf(node);
          if (text != null && text.length() <= LONGEST) {
            texts.put(of(text), text);
          }
        });
    return texts;
  }

  private static @Nullable String textOf(Node node) {
    if (node instanceof Expr.Constant constant) {
      return constant.value() instanceof Literal.Str text
          ? text.value()
          : constant.value() instanceof Literal.Bytes bytes ? bytes.value() : null;
    } else if (node instanceof Keyword keyword) {
      return keyword.arg();
    }
    return node instanceof ParameterNode parameter
        ? parameter.name()
        : node instanceof Alias alias ? alias.name() : null;
  }
}
