package dev.stubtrace.stubgen.stub;

import dev.stubtrace.python.type.QualifiedName;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.IntStream;

/** The lines of one stub, each with the definition that it belongs to. */
public record Stub(List<Line> lines) {
  private static final String IGNORE = "  # type: ignore[";

  public Stub {
    lines = List.copyOf(lines);
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    lines.forEach(line -> text.append(line.text()).append('\n'));
    return text.toString();
  }

  /** The definition that a line, counted from 1, is part of. */
  public Optional<QualifiedName> ownerOf(int line) {
    return line < 1 || line > lines.size()
        ? Optional.empty()
        : Optional.ofNullable(lines.get(line - 1).owner());
  }

  /** The lines of one definition, without those of its members. */
  public List<String> linesOf(QualifiedName name) {
    return lines.stream().filter(line -> name.equals(line.owner())).map(Line::text).toList();
  }

  /** The numbers of those lines, counted from 1. */
  public List<Integer> numbersOf(QualifiedName name) {
    return IntStream.rangeClosed(1, lines.size())
        .filter(number -> name.equals(lines.get(number - 1).owner()))
        .boxed()
        .toList();
  }

  /** For each of those lines, its {@code type: ignore} comment or nothing. */
  public List<String> ignoresOf(QualifiedName name) {
    return linesOf(name).stream()
        .map(text -> text.contains(IGNORE) ? text.substring(text.lastIndexOf(IGNORE)) : "")
        .toList();
  }

  /** This stub with a {@code type: ignore} comment on some lines, counted from 1. */
  public Stub ignoring(Map<Integer, SortedSet<String>> codes) {
    List<Line> marked = new ArrayList<>(lines);
    codes.forEach(
        (number, ignored) -> {
          Line line = lines.get(number - 1);
          String text = line.text() + IGNORE + String.join(", ", ignored) + "]";
          marked.set(number - 1, new Line(text, line.owner()));
        });
    return new Stub(marked);
  }
}
