package dev.stubtrace.python.docstring;

import java.util.ArrayList;
import java.util.List;

/**
 * A line of a docstring that is not blank.
 *
 * @param number its line in the file
 * @param text without its indentation
 */
record DocstringLine(int number, int indent, String text) {
  /** The lines after one that are indented further. */
  static List<DocstringLine> below(List<DocstringLine> lines, int index) {
    int end = index + 1;
    while (end < lines.size() && lines.get(end).indent > lines.get(index).indent) {
      end++;
    }
    return lines.subList(index + 1, end);
  }

  /** The lines that are indented no further than the first, each joined with those below it. */
  static List<DocstringLine> items(List<DocstringLine> lines) {
    List<DocstringLine> items = new ArrayList<>();
    for (int i = 0; i < lines.size(); ) {
      List<DocstringLine> rest = below(lines, i);
      items.add(lines.get(i).continuedBy(rest));
      i += 1 + rest.size();
    }
    return items;
  }

  DocstringLine continuedBy(List<DocstringLine> rest) {
    StringBuilder whole = new StringBuilder(text);
    rest.forEach(line -> whole.append(' ').append(line.text));
    return new DocstringLine(number, indent, whole.toString());
  }

  /** Where the first colon stands that is in no brackets, quotes or role; else -1. */
  int separator() {
    int depth = 0;
    String plain = InlineMarkup.masked(text);
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      if (c == ':' && depth == 0) {
        return i;
      }
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
    }
    return -1;
  }

  /** The text before the separator, or all of it. */
  String head() {
    int separator = separator();
    return separator < 0 ? text : text.substring(0, separator).strip();
  }

  /** The text after the separator, or none. */
  String tail() {
    int separator = separator();
    return separator < 0 ? "" : text.substring(separator + 1).strip();
  }
}
