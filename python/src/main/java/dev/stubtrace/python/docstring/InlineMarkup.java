package dev.stubtrace.python.docstring;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The links and code marks that reStructuredText and Epytext put around names. */
final class InlineMarkup {
  private static final Pattern ROLE = Pattern.compile("(?::[a-z]{2,9}){1,2}:`([^`]*+)`");
  private static final Pattern EPYTEXT = Pattern.compile("\\b[BCIL]\\{([^{}]*+)}");
  private static final Pattern TARGET = Pattern.compile("<([\\w.~]++)>$");

  private InlineMarkup() {}

  /** The text with each link replaced by its target. */
  static String removed(String text) {
    String plain = ROLE.matcher(text).replaceAll(InlineMarkup::target);
    // Epytext nests, as in C{list of L{Item}}.
    while (EPYTEXT.matcher(plain).find()) {
      plain = EPYTEXT.matcher(plain).replaceAll(InlineMarkup::target);
    }
    return plain.replaceAll("[`~!\\\\*]", "");
  }

  /** The text at the same length, but without the colons of its roles. */
  static String masked(String text) {
    return ROLE.matcher(text).replaceAll(role -> "_".repeat(role.group().length()));
  }

  private static String target(MatchResult link) {
    Matcher explicit = TARGET.matcher(link.group(1));
    boolean isGeneric = link.group().startsWith("C");
    return Matcher.quoteReplacement(
        !isGeneric && explicit.find() ? explicit.group(1) : link.group(1));
  }
}
