package dev.stubtrace.python.docstring;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The words and signs of a type phrase, with a position among them. */
final class PhraseTokens {
  /** No type is longer, and this bounds how deep one can nest. */
  private static final int MAX_LENGTH = 400;

  /** Remarks on whether an argument is needed, which the signature says better. */
  private static final Pattern REMARK =
      Pattern.compile(
          "(?i)\\(\\s*(optional|required|default)\\b[^()]*\\)"
              + "|[,;]\\s*(optional|required)(?!\\s*[\\w\\[])"
              + "|[,;.]?\\s+(by )?defaults?\\b.*"
              + "|^optional[ ,]+(?![\\[(])");

  private static final Pattern TOKEN =
      Pattern.compile(
          "\\s*+('[^']*+'|\"[^\"]*+\"|\\.\\.\\.|[-=]>|\\.?[\\p{L}_]\\w*+(?:[.-]\\w++)*+|-?\\d++|\\S)",
          Pattern.UNICODE_CHARACTER_CLASS);

  private final List<String> tokens;
  private int position;

  private PhraseTokens(List<String> tokens) {
    this.tokens = tokens;
  }

  static Optional<PhraseTokens> of(String text) {
    if (text.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    String plain =
        REMARK
            .matcher(InlineMarkup.removed(text).strip())
            .replaceAll("")
            .replaceAll("\\b\\d-tuple", "tuple")
            .replaceFirst("[.,;\\s]+$", "");
    return Optional.of(
        new PhraseTokens(TOKEN.matcher(plain).results().map(token -> token.group(1)).toList()));
  }

  /** Empty at the end. */
  String peek(int ahead) {
    return position + ahead < tokens.size() ? tokens.get(position + ahead) : "";
  }

  String next() {
    String token = peek(0);
    position++;
    return token;
  }

  /** Moves past the next token if it is one of these. */
  boolean accept(String... wanted) {
    boolean isThere = List.of(wanted).contains(peek(0));
    position += isThere ? 1 : 0;
    return isThere;
  }
}
