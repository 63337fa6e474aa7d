package dev.stubtrace.cli.report;

import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Literal;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Colours the comments, strings and keywords of a source. */
final class Highlighter {
  private static final Pattern KEYWORD =
      Pattern.compile(
          "\\b(and|as|assert|async|await|break|class|continue|def|del|elif|else|except|finally|for"
              + "|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise|return|try|while"
              + "|with|yield|None|True|False)\\b");

  private final SourceFile source;

  /** The style of each char; null for plain code. */
  private final @Nullable String[] styles;

  Highlighter(ParsedFile file) {
    source = file.source();
    styles = new String[source.text().length()];
    KEYWORD
        .matcher(source.text())
        .results()
        .forEach(word -> paint(new Span(word.start(), word.end()), "keyword"));
    file.walk(
        node -> {
          if (isText(node)) {
            paint(node.span(), "string");
          }
        });
    file.comments().forEach(comment -> paint(comment.span(), "comment"));
  }

  /** Without the empty line after a final line end. */
  int lineCount() {
    return source.line(Math.max(0, source.text().length() - 1));
  }

  Html line(int line) {
    List<Html> parts = new ArrayList<>();
    int start = source.lineStart(line);
    int lineEnd = start + source.lineText(line).length();
    for (int end = start + 1; end <= lineEnd; end++) {
      String style = styles[start];
      if (end == lineEnd || !Objects.equals(styles[end], style)) {
        String text = source.text().substring(start, end);
        parts.add(style == null ? Html.text(text) : Html.tag("span", style).text(text));
        start = end;
      }
    }
    return Html.join(parts.stream());
  }

  private static boolean isText(Node node) {
    return node instanceof Expr.JoinedStr
        || (node instanceof Expr.Constant constant
            && (constant.value() instanceof Literal.Str
                || constant.value() instanceof Literal.Bytes));
  }

  private void paint(Span span, String style) {
    Arrays.fill(styles, span.start(), span.end(), style);
  }
}
