package dev.stubtrace.python.docstring;

import dev.stubtrace.python.docstring.DocstringEntry.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads {@code :param int x:}, {@code :type x: int}, {@code :rtype: int} and their like. */
final class SphinxStyle {
  private SphinxStyle() {}

  static List<DocstringEntry> read(List<DocstringLine> lines) {
    List<TaggedField> fields = TaggedField.allIn(lines, ":");
    List<DocstringEntry> entries = new ArrayList<>(TaggedField.bodyTypes(fields));
    fields.forEach(field -> inArgument(field).ifPresent(entries::add));
    return entries;
  }

  private static Optional<DocstringEntry> inArgument(TaggedField field) {
    String argument = field.argument();
    if (field.tag().matches("returns?|yields?")) {
      Subject subject = field.tag().startsWith("yield") ? Subject.YIELD : Subject.RESULT;
      return Optional.of(new DocstringEntry(subject, "", argument, field.line()));
    }
    int nameStart = argument.lastIndexOf(' ') + 1;
    String name = argument.substring(nameStart);
    String type = argument.substring(0, nameStart);
    return field.described().map(subject -> new DocstringEntry(subject, name, type, field.line()));
  }
}
