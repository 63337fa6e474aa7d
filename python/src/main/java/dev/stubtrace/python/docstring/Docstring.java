package dev.stubtrace.python.docstring;

import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Stmt;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads the docstring of a module, a class or a function. Styles may be mixed in one. */
public final class Docstring {
  private static final String TAB = " ".repeat(8);

  private Docstring() {}

  /** The types in the docstring that a body starts with. */
  public static List<DocstringEntry> entriesOf(SourceFile source, List<? extends Node> body) {
    if (body.isEmpty() || !(body.get(0) instanceof Stmt.ExprStmt first)) {
      return List.of();
    }
    List<DocstringLine> lines =
        lines(
            Constants.text(first.value()).orElse(""),
            source.line(first.span().start()),
            source.line(first.span().end()));
    return Stream.of(
            SphinxStyle.read(lines),
            EpydocStyle.read(lines),
            NumpyStyle.read(lines),
            GoogleStyle.read(lines))
        .flatMap(List::stream)
        .filter(entry -> !entry.type().isEmpty())
        .toList();
  }

  /** Escapes can make more lines than the file has, so none is numbered past the last. */
  private static List<DocstringLine> lines(String text, int firstLine, int lastLine) {
    List<DocstringLine> lines = new ArrayList<>();
    int number = firstLine;
    for (String line : text.replace("\t", TAB).lines().toList()) {
      if (!line.isBlank()) {
        int indent = line.length() - line.stripLeading().length();
        lines.add(new DocstringLine(Math.min(number, lastLine), indent, line.strip()));
      }
      number++;
    }
    if (lines.size() > 1 && lines.get(0).number() == firstLine) {
      lines.set(0, alignedFirst(lines));
    }
    return lines;
  }

  /** The line that follows the quotes has no indentation of its own. */
  private static DocstringLine alignedFirst(List<DocstringLine> lines) {
    DocstringLine first = lines.get(0);
    int margin = lines.stream().skip(1).mapToInt(DocstringLine::indent).min().orElseThrow();
    boolean opensSection = first.text().endsWith(":") && lines.get(1).indent() == margin;
    return new DocstringLine(first.number(), opensSection ? margin - 1 : margin, first.text());
  }
}
