package dev.stubtrace.inferrer;

import static java.util.stream.Collectors.joining;

import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.syntax.Unparser;
import java.util.List;
import java.util.stream.IntStream;

/** Spells what an author wrote, with short names. */
final class TermText {
  private TermText() {}

  static String of(Term term) {
    if (term instanceof Term.Reference reference) {
      String qualname = reference.name().qualname();
      return qualname.isEmpty() ? reference.name().module() : qualname;
    } else if (term instanceof Term.Local local) {
      return local.name();
    } else if (term instanceof Term.Constant constant) {
      return Unparser.unparse(constant.value());
    } else if (term instanceof Term.Subscript subscript) {
      return of(subscript.target()) + "[" + list(subscript.arguments()) + "]";
    } else if (term instanceof Term.Call call) {
      return of(call.callee()) + "(" + list(call.arguments()) + ")";
    } else if (term instanceof Term.Keyword keyword) {
      return keyword.name() + "=" + of(keyword.value());
    } else if (term instanceof Term.Union union) {
      return union.members().stream().map(TermText::of).collect(joining(" | "));
    } else if (term instanceof Term.Starred starred) {
      return "*" + of(starred.value());
    }
    Term.Display display = (Term.Display) term;
    List<Term> items = display.items();
    return switch (display.brackets()) {
      case TUPLE -> "(" + list(items) + (items.size() == 1 ? ",)" : ")");
      case LIST -> "[" + list(items) + "]";
      case SET -> "{" + list(items) + "}";
      case DICT ->
          IntStream.range(0, items.size() / 2)
              .mapToObj(i -> of(items.get(2 * i)) + ": " + of(items.get(2 * i + 1)))
              .collect(joining(", ", "{", "}"));
    };
  }

  private static String list(List<Term> terms) {
    return terms.stream().map(TermText::of).collect(joining(", "));
  }
}
