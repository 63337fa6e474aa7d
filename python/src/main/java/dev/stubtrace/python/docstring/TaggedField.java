package dev.stubtrace.python.docstring;

import dev.stubtrace.python.docstring.DocstringEntry.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A field of a Sphinx or Epydoc docstring, such as {@code :param int width: The least width.}
 *
 * @param argument what stands between the tag and the colon
 */
record TaggedField(String tag, String argument, String body, int line) {
  private static final Set<String> PARAMETER_TAGS =
      Set.of("param", "parameter", "arg", "argument", "key", "keyword", "kwarg", "kwparam");
  private static final Set<String> VARIABLE_TAGS = Set.of("var", "ivar", "cvar");
  private static final Pattern TAG = Pattern.compile("([a-z]++)(?!:`)(.*)");

  /** The fields that start with a mark. Those indented further than others belong to examples. */
  static List<TaggedField> allIn(List<DocstringLine> lines, String mark) {
    int margin =
        lines.stream()
            .filter(line -> line.text().startsWith(mark))
            .mapToInt(DocstringLine::indent)
            .min()
            .orElse(0);
    List<TaggedField> fields = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).indent() == margin && lines.get(i).text().startsWith(mark)) {
        DocstringLine whole = lines.get(i).continuedBy(DocstringLine.below(lines, i));
        Matcher tag = TAG.matcher(whole.text().substring(mark.length()));
        if (tag.matches()) {
          var rest = new DocstringLine(whole.number(), margin, tag.group(2).strip());
          fields.add(new TaggedField(tag.group(1), rest.head(), rest.tail(), rest.number()));
        }
      }
    }
    return fields;
  }

  /** The types in the fields that both styles have, where the type is the body. */
  static List<DocstringEntry> bodyTypes(List<TaggedField> fields) {
    List<DocstringEntry> entries = new ArrayList<>();
    for (TaggedField field : fields) {
      for (Subject subject : field.subjectsOfBody(fields)) {
        entries.add(new DocstringEntry(subject, field.argument, field.body, field.line));
      }
    }
    return entries;
  }

  /** What the body describes in words, if that has a name. */
  Optional<Subject> described() {
    if (PARAMETER_TAGS.contains(tag)) {
      return Optional.of(Subject.PARAMETER);
    }
    return VARIABLE_TAGS.contains(tag) ? Optional.of(Subject.ATTRIBUTE) : Optional.empty();
  }

  private List<Subject> subjectsOfBody(List<TaggedField> all) {
    return switch (tag) {
      case "rtype", "returntype" -> List.of(Subject.RESULT);
      case "ytype", "yieldtype" -> List.of(Subject.YIELD);
      case "vartype" -> List.of(Subject.ATTRIBUTE);
      case "paramtype", "kwtype" -> List.of(Subject.PARAMETER);
      case "type" -> argument.isEmpty() ? List.of(Subject.PROPERTY) : subjectsOfName(all);
      default -> List.of();
    };
  }

  /** A {@code type} field serves parameters and attributes alike. Its neighbours say which. */
  private List<Subject> subjectsOfName(List<TaggedField> all) {
    List<Subject> described =
        all.stream()
            .filter(other -> other.argument.equals(argument))
            .flatMap(other -> other.described().stream())
            .toList();
    return described.isEmpty() ? List.of(Subject.PARAMETER, Subject.ATTRIBUTE) : described;
  }
}
