package dev.stubtrace.python.docstring;

import dev.stubtrace.python.docstring.DocstringEntry.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads sections such as {@code Args:}, whose indented items are {@code name (type): text}. */
final class GoogleStyle {
  private static final Pattern NAME_AND_TYPE =
      Pattern.compile("(?:[-*+•] +)?([\\w*\\\\`]++) ?\\((.*?)\\)(?: --? .*)?");
  private static final Pattern NAMED_RESULT = Pattern.compile("\\w++ \\((.*)\\)");

  private GoogleStyle() {}

  static List<DocstringEntry> read(List<DocstringLine> lines) {
    List<DocstringEntry> entries = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      DocstringLine title = lines.get(i);
      Optional<Subject> subject =
          title.text().contains(":") ? SectionTitles.subjectOf(title.head()) : Optional.empty();
      if (subject.isPresent()) {
        entries.addAll(section(subject.get(), itemsUnder(lines, i)));
      }
    }
    // A property has no sections: its summary starts with the type.
    if (!lines.isEmpty() && !lines.get(0).tail().isEmpty()) {
      DocstringLine summary = lines.get(0);
      entries.add(new DocstringEntry(Subject.PROPERTY, "", summary.head(), summary.number()));
    }
    return entries;
  }

  private static List<DocstringLine> itemsUnder(List<DocstringLine> lines, int index) {
    DocstringLine title = lines.get(index);
    List<DocstringLine> below = DocstringLine.below(lines, index);
    return title.tail().isEmpty()
        ? DocstringLine.items(below)
        : List.of(new DocstringLine(title.number(), 0, title.tail()).continuedBy(below));
  }

  private static List<DocstringEntry> section(Subject subject, List<DocstringLine> items) {
    if (subject == Subject.RESULT || subject == Subject.YIELD) {
      return items.isEmpty()
          ? List.of()
          : List.of(new DocstringEntry(subject, "", outcome(items), items.get(0).number()));
    }
    List<DocstringEntry> entries = new ArrayList<>();
    for (DocstringLine item : items) {
      Matcher typed = NAME_AND_TYPE.matcher(item.head());
      if (typed.matches()) {
        entries.add(new DocstringEntry(subject, typed.group(1), typed.group(2), item.number()));
      }
    }
    return entries;
  }

  /** Several named values make a tuple, and several bare types are alternatives. */
  private static String outcome(List<DocstringLine> items) {
    if (items.get(0).separator() < 0) {
      return items.get(0).continuedBy(items.subList(1, items.size())).text();
    }
    List<String> heads =
        items.stream().filter(item -> item.separator() >= 0).map(DocstringLine::head).toList();
    List<String> named =
        heads.stream()
            .filter(head -> !head.matches("(?i)(tuple|list|dict|set) .*"))
            .map(NAMED_RESULT::matcher)
            .filter(Matcher::matches)
            .map(match -> match.group(1))
            .toList();
    return named.size() == heads.size() ? TupleWording.of(named) : String.join(" or ", heads);
  }
}
