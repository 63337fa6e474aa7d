package dev.stubtrace.stubgen.apply;

import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.stubgen.stub.Wrapping;
import dev.stubtrace.stubgen.text.Edits;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Annotates the header of one function, and wraps it as Black does if that makes it too long. */
final class SignatureText {
  private final SourceFile source;
  private final Stmt.FunctionDef function;
  private final Map<String, String> annotations;

  /** {@code annotations} are by the names of the parameters, and {@link Header#RESULT}. */
  SignatureText(SourceFile source, Stmt.FunctionDef function, Map<String, String> annotations) {
    this.source = source;
    this.function = function;
    this.annotations = annotations;
  }

  void write(Wrapping wrapping, Edits edits) {
    Span brackets = function.parentheses();
    String result =
        annotations.containsKey(Header.RESULT) ? " -> " + annotations.get(Header.RESULT) : "";
    String inner = annotated(brackets.start() + 1, brackets.end() - 1);
    String opening = text(source.lineStart(source.line(brackets.start())), brackets.start() + 1);
    String closing = ")" + result + text(brackets.end(), function.colon() + 1);
    List<String> items =
        (opening + inner + closing).lines().allMatch(wrapping::fits) ? List.of() : items();
    edits.replace(
        brackets,
        "("
            + (items.isEmpty()
                ? inner
                : wrapped(items, inner.stripTrailing().endsWith(","), wrapping))
            + ")"
            + result);
  }

  /** A comma at the end keeps each item on its own line. */
  private String wrapped(List<String> items, boolean endsInComma, Wrapping wrapping) {
    String indent = StatementLines.indentOf(source, function);
    String start =
        source.lineEnd()
            + indent
            + (indent.contains("\t")
                    || StatementLines.indentOf(source, function.body().get(0)).contains("\t")
                ? "\t"
                : "    ");
    String joined = String.join(", ", items);
    boolean fitsOneLine =
        !endsInComma
            && items.size() > 1
            && wrapping.fits(indent + "    " + joined)
            && joined.lines().count() == 1;
    return (fitsOneLine
            ? start + joined
            : items.stream().map(item -> start + item + ",").collect(Collectors.joining()))
        + source.lineEnd()
        + indent;
  }

  /**
   * The parameters and the markers between them. None if a comment stands there, which has to stay
   * where it is.
   */
  private List<String> items() {
    List<String> items = new ArrayList<>();
    int start = function.parentheses().start() + 1;
    int end = function.parentheses().end() - 1;
    int offset = start;
    Iterator<ParameterNode> parameters = function.parameters().iterator();
    ParameterNode next = parameters.hasNext() ? parameters.next() : null;
    while (offset <= end) {
      if (next != null && offset >= next.span().start()) {
        offset = next.span().end();
        next = parameters.hasNext() ? parameters.next() : null;
        continue;
      }
      char letter = source.text().charAt(offset);
      if (letter == '#' || letter == '\\') {
        return List.of();
      } else if (letter == ',' || offset == end) {
        items.add(annotated(start, offset).strip());
        start = offset + 1;
      }
      offset++;
    }
    items.removeIf(String::isEmpty);
    return items;
  }

  private String annotated(int start, int end) {
    StringBuilder text = new StringBuilder();
    int copied = start;
    for (ParameterNode parameter : function.parameters()) {
      int offset = parameter.nameSpan().end();
      if (offset > start && offset <= end && annotations.containsKey(parameter.name())) {
        // After an annotation, PEP 8 wants spaces around the equals sign.
        boolean touchesEquals = source.text().charAt(offset) == '=';
        text.append(text(copied, offset))
            .append(": ")
            .append(annotations.get(parameter.name()))
            .append(
                !touchesEquals
                    ? ""
                    : Character.isWhitespace(source.text().charAt(offset + 1)) ? " =" : " = ");
        copied = offset + (touchesEquals ? 1 : 0);
      }
    }
    return text + text(copied, end);
  }

  private String text(int start, int end) {
    return source.text().substring(start, end);
  }
}
