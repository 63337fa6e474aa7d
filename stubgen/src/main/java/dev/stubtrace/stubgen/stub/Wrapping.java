package dev.stubtrace.stubgen.stub;

import java.util.ArrayList;
import java.util.List;

/** Breaks a list in brackets as Black does. */
public record Wrapping(int width) {
  static final String INDENT = "    ";

  /** At typeshed's line length. */
  public static final Wrapping STUBS = new Wrapping(130);

  /** {@code opening} ends with the opening bracket, and {@code closing} starts with the other. */
  public List<String> arguments(String indent, String opening, List<String> items, String closing) {
    String joined = String.join(", ", items);
    String whole = indent + opening + joined + closing;
    if (fits(whole) || items.isEmpty()) {
      return List.of(whole);
    }
    return items.size() > 1 && fits(indent + INDENT + joined)
        ? List.of(indent + opening, indent + INDENT + joined, indent + closing)
        : oneEach(indent, opening, items, closing);
  }

  public static List<String> oneEach(
      String indent, String opening, List<String> items, String closing) {
    List<String> lines = new ArrayList<>(List.of(indent + opening));
    items.forEach(item -> lines.add(indent + INDENT + item + ","));
    lines.add(indent + closing);
    return lines;
  }

  public boolean fits(String line) {
    return line.length() <= width;
  }
}
