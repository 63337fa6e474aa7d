package dev.stubtrace.python.docstring;

import dev.stubtrace.python.docstring.DocstringEntry.Subject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Reads sections with underlined titles, whose items are {@code name : type}. */
final class NumpyStyle {
  private NumpyStyle() {}

  static List<DocstringEntry> read(List<DocstringLine> lines) {
    List<DocstringEntry> entries = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Optional<Subject> subject =
          isTitle(lines, i)
              ? SectionTitles.subjectOf(lines.get(i).text().replace(":", ""))
              : Optional.empty();
      if (subject.isPresent()) {
        entries.addAll(section(subject.get(), itemsFrom(lines, i + 2)));
      }
    }
    return entries;
  }

  private static boolean isTitle(List<DocstringLine> lines, int index) {
    return index + 1 < lines.size() && lines.get(index + 1).text().matches("[-=]{3,}");
  }

  /** The lines up to the next title, without the descriptions that are indented under them. */
  private static List<DocstringLine> itemsFrom(List<DocstringLine> lines, int start) {
    List<DocstringLine> items = new ArrayList<>();
    for (int i = start; i < lines.size() && !isTitle(lines, i); ) {
      items.add(lines.get(i));
      i += 1 + DocstringLine.below(lines, i).size();
    }
    return items;
  }

  private static List<DocstringEntry> section(Subject subject, List<DocstringLine> items) {
    if (subject == Subject.RESULT || subject == Subject.YIELD) {
      return items.isEmpty()
          ? List.of()
          : List.of(new DocstringEntry(subject, "", outcome(items), items.get(0).number()));
    }
    List<DocstringEntry> entries = new ArrayList<>();
    for (DocstringLine item : items) {
      for (String name : item.head().split(",", -1)) {
        entries.add(new DocstringEntry(subject, name, item.tail(), item.number()));
      }
    }
    return entries;
  }

  /** Several values make a tuple, unless one is None: then they are alternatives. */
  private static String outcome(List<DocstringLine> items) {
    List<String> types = new ArrayList<>();
    for (DocstringLine item : items) {
      boolean isNamed = item.separator() >= 0;
      String type = isNamed ? item.tail() : item.text();
      // In "low, high : float" each value has the type, and in "low, high : tuple" both together.
      int count = isNamed && !type.contains("tuple") ? item.head().split(",", -1).length : 1;
      types.addAll(Collections.nCopies(count, type));
    }
    return types.size() == 1 || types.contains("None")
        ? String.join(" or ", types)
        : TupleWording.of(types);
  }
}
