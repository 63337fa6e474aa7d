package dev.stubtrace.stubgen.spelling;

import static java.util.stream.Collectors.joining;

import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.inferrer.model.TypeParameter;
import dev.stubtrace.python.syntax.Unparser;
import dev.stubtrace.python.type.QualifiedName;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Prints terms on one line. */
public final class TermPrinter {
  private final Function<QualifiedName, String> names;

  /** {@code names} says how the place that is being printed refers to a definition. */
  public TermPrinter(Function<QualifiedName, String> names) {
    this.names = names;
  }

  public String print(Term term) {
    if (term instanceof Term.Reference reference) {
      return names.apply(reference.name());
    } else if (term instanceof Term.Local local) {
      return local.name();
    } else if (term instanceof Term.Constant constant) {
      return Unparser.unparse(constant.value());
    } else if (term instanceof Term.Subscript subscript) {
      String arguments = subscript.arguments().isEmpty() ? "()" : list(subscript.arguments());
      return print(subscript.target()) + "[" + arguments + "]";
    } else if (term instanceof Term.Call call) {
      return print(call.callee()) + "(" + list(call.arguments()) + ")";
    } else if (term instanceof Term.Keyword keyword) {
      return keyword.name() + "=" + print(keyword.value());
    } else if (term instanceof Term.Union union) {
      return union.members().stream().map(this::print).collect(joining(" | "));
    } else if (term instanceof Term.Starred starred) {
      return "*" + print(starred.value());
    }
    return display((Term.Display) term);
  }

  /** {@code [T: Bound, **P]}, or nothing for no parameters. */
  public String print(List<TypeParameter> parameters) {
    return parameters.isEmpty()
        ? ""
        : parameters.stream().map(this::typeParameter).collect(joining(", ", "[", "]"));
  }

  private String typeParameter(TypeParameter parameter) {
    String stars =
        switch (parameter.kind()) {
          case TYPE_VAR -> "";
          case TYPE_VAR_TUPLE -> "*";
          case PARAM_SPEC -> "**";
        };
    Term bound = parameter.bound();
    Term defaultValue = parameter.defaultValue();
    return stars
        + parameter.name()
        + (bound == null ? "" : ": " + print(bound))
        + (defaultValue == null ? "" : " = " + print(defaultValue));
  }

  private String display(Term.Display display) {
    List<Term> items = display.items();
    return switch (display.brackets()) {
      case TUPLE -> "(" + list(items) + (items.size() == 1 ? ",)" : ")");
      case LIST -> "[" + list(items) + "]";
      case SET -> "{" + list(items) + "}";
      case DICT ->
          IntStream.range(0, items.size() / 2)
              .mapToObj(i -> print(items.get(2 * i)) + ": " + print(items.get(2 * i + 1)))
              .collect(joining(", ", "{", "}"));
    };
  }

  private String list(List<Term> terms) {
    return terms.stream().map(this::print).collect(joining(", "));
  }
}
