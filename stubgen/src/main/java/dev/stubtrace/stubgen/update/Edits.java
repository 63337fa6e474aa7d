package dev.stubtrace.stubgen.update;

import static java.util.stream.Collectors.joining;

import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Changes to parts of a file that do not overlap. Those at one offset keep their order. */
final class Edits {
  private record Edit(Span span, String text) {}

  private final SourceFile file;
  private final List<Edit> edits = new ArrayList<>();

  Edits(SourceFile file) {
    this.file = file;
  }

  void replace(Span span, String text) {
    edits.add(new Edit(span, text));
  }

  void insert(int offset, String text) {
    replace(new Span(offset, offset), text);
  }

  /** Adds lines below the one that holds an offset. */
  void insertBelow(int offset, List<String> lines) {
    int line = file.line(offset);
    int end = file.lineStart(line) + file.lineText(line).length();
    insert(end, lines.stream().map(text -> file.lineEnd() + text).collect(joining()));
  }

  SourceFile apply() {
    StringBuilder text = new StringBuilder();
    int copied = 0;
    for (Edit edit :
        edits.stream().sorted(Comparator.comparingInt(one -> one.span().start())).toList()) {
      text.append(file.text(), copied, edit.span().start()).append(edit.text());
      copied = edit.span().end();
    }
    return file.withText(text.append(file.text(), copied, file.text().length()).toString());
  }
}
