package dev.stubtrace.stubgen.text;

import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;

/** Changes to parts of a file that do not overlap. Those at one offset keep their order. */
public final class Edits {
  private record Edit(Span span, String text) {}

  private final SourceFile file;
  private final List<Edit> edits = new ArrayList<>();

  public Edits(SourceFile file) {
    this.file = file;
  }

  public void replace(Span span, String text) {
    if (!text.isEmpty() || span.end() > span.start()) {
      edits.add(new Edit(span, text));
    }
  }

  public void insert(int offset, String text) {
    replace(new Span(offset, offset), text);
  }

  /** Adds lines below the one that holds an offset. */
  public void insertBelow(int offset, List<String> lines) {
    int line = file.line(offset);
    int end = file.lineStart(line) + file.lineText(line).length();
    insert(end, lines.stream().map(text -> file.lineEnd() + text).collect(Collectors.joining()));
  }

  /** Adds lines above the one with that number, which may be one past the last. */
  public void insertAbove(int line, List<String> lines) {
    if (line > file.lineCount()) {
      insertBelow(file.text().length(), lines);
    } else {
      insert(
          file.lineStart(line),
          lines.stream().map(text -> text + file.lineEnd()).collect(Collectors.joining()));
    }
  }

  public SourceFile apply() {
    StringBuilder text = new StringBuilder();
    int copied = 0;
    for (Edit edit : inOrder()) {
      text.append(file.text(), copied, edit.span().start()).append(edit.text());
      copied = edit.span().end();
    }
    return file.withText(text.append(file.text(), copied, file.text().length()).toString());
  }

  /** For a line of the edited text, the line of the file that it came from or was added at. */
  public IntUnaryOperator originalLines() {
    NavigableMap<Integer, Integer> offsets = new TreeMap<>(Map.of(0, 0));
    NavigableMap<Integer, Integer> added = new TreeMap<>();
    int shift = 0;
    for (Edit edit : inOrder()) {
      int start = edit.span().start() + shift;
      shift += edit.text().length() - (edit.span().end() - edit.span().start());
      added.put(start, edit.span().start());
      offsets.put(edit.span().end() + shift, edit.span().end());
    }
    SourceFile edited = apply();
    return line -> {
      int offset = edited.lineStart(Math.min(line, edited.lineCount()));
      Map.Entry<Integer, Integer> kept = offsets.floorEntry(offset);
      Map.Entry<Integer, Integer> inserted = added.floorEntry(offset);
      return file.line(
          inserted != null && inserted.getKey() >= kept.getKey()
              ? inserted.getValue()
              : kept.getValue() + offset - kept.getKey());
    };
  }

  private List<Edit> inOrder() {
    return edits.stream().sorted(Comparator.comparingInt(one -> one.span().start())).toList();
  }
}
