package dev.stubtrace.stubgen.apply;

import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.stubgen.text.Edits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** PEP 484's type comments, which Python 2 passes over. */
final class CommentNotation {
  private static final String INDENT = "    ";
  private static final Term ANY = Term.typing("Any");

  /** The classes that PEP 484 gives another name for subscripting. */
  private static final Map<String, String> TYPING_ALIASES =
      Map.of(
          "builtins.dict",
          "Dict",
          "builtins.frozenset",
          "FrozenSet",
          "builtins.list",
          "List",
          "builtins.set",
          "Set",
          "builtins.tuple",
          "Tuple",
          "builtins.type",
          "Type",
          "collections.Counter",
          "Counter",
          "collections.defaultdict",
          "DefaultDict",
          "collections.deque",
          "Deque");

  private final SourceFile source;
  private final SourceNames names;
  private final Edits edits;

  CommentNotation(SourceFile source, SourceNames names, Edits edits) {
    this.source = source;
    this.names = names;
    this.edits = edits;
  }

  /** Why no comment can stand where a checker would look for that of a gap. */
  static Optional<String> obstacle(SourceFile source, Gap gap) {
    if (gap instanceof Gap.InClassBody) {
      return Optional.of("a type comment cannot declare an attribute without assigning it");
    } else if (gap instanceof Gap.InSignature signature) {
      Stmt.FunctionDef function = signature.statement();
      return Optional.of(
              "a type comment needs the body on a line of its own; move it down, and apply again")
          .filter(reason -> !endsLine(source, function.colon() + 1));
    }
    return Optional.of(
            "a type comment must end the statement's line; split the line, and apply again")
        .filter(reason -> !endsLine(source, gap.statement().span().end()));
  }

  /** Writes the types of the gaps, and returns the lines that declare the helpers. */
  List<String> write(List<Gap> gaps, List<Definition> helpers) {
    for (Gap gap : gaps) {
      if (gap instanceof Gap.InAssignment assignment) {
        edits.insert(
            gap.statement().span().end(), "  # type: " + print(assignment.type(), gap.hidden()));
      } else if (gap instanceof Gap.InSignature signature) {
        fill(signature);
      }
    }
    List<String> lines = new ArrayList<>();
    for (Definition helper : helpers) {
      if (!lines.isEmpty()
          && (helper instanceof Definition.ClassDef
              || lines.get(lines.size() - 1).startsWith(INDENT))) {
        lines.add("");
      }
      lines.addAll(declaration(helper, Set.of()));
    }
    return lines;
  }

  private void fill(Gap.InSignature gap) {
    Stmt.FunctionDef function = gap.statement();
    List<String> parameters =
        function.parameters().stream()
            .skip(gap.hasReceiver() ? 1 : 0)
            .map(
                one ->
                    one.kind().stars()
                        + print(gap.annotations().getOrDefault(one.name(), ANY), gap.hidden()))
            .toList();
    String comment =
        signature(
            parameters, print(gap.annotations().getOrDefault(Header.RESULT, ANY), gap.hidden()));
    edits.insertAbove(
        source.line(function.colon()) + 1,
        List.of(StatementLines.indentOf(source, function.body().get(0)) + comment));
  }

  private List<String> declaration(Definition helper, Set<String> hidden) {
    if (helper instanceof Definition.ClassDef type) {
      return classLines(type);
    } else if (helper instanceof Definition.Function method) {
      return methodLines(method, hidden);
    } else if (helper instanceof Definition.Variable attribute) {
      return List.of(
          attribute.name() + " = None  # type: " + print(attribute.annotation(), hidden));
    }
    Definition.Assignment assignment = (Definition.Assignment) helper;
    Term value =
        assignment.form() == Definition.Assignment.Form.PLAIN
            ? ((Definition.Assignment) HelperTerms.mapTypes(assignment, this::quoted)).value()
            : assignment
                .value()
                .transform(
                    part ->
                        part instanceof Term.Reference reference
                                && !reference.name().module().equals("builtins")
                                && !reference.name().module().equals("typing")
                            ? quoted(part)
                            : part);
    return List.of(assignment.name() + " = " + print(value, hidden));
  }

  private List<String> classLines(Definition.ClassDef type) {
    if (Objects.equals(type.bases().get(0).written(), Term.typing("TypedDict"))) {
      return List.of(type.name() + " = " + print(typedDictCall(type), Set.of()));
    }
    Set<String> members = type.members().stream().map(Definition::name).collect(Collectors.toSet());
    List<String> lines =
        new ArrayList<>(
            List.of("class " + type.name() + "(" + print(type.bases().get(0), Set.of()) + "):"));
    type.members()
        .forEach(member -> declaration(member, members).forEach(line -> lines.add(INDENT + line)));
    return lines;
  }

  private Term typedDictCall(Definition.ClassDef type) {
    List<Term> entries =
        type.members().stream()
            .flatMap(
                field ->
                    Stream.of(Term.text(field.name()), quoted(HelperTerms.terms(field).get(0))))
            .toList();
    List<Term> arguments =
        new ArrayList<>(
            List.of(Term.text(type.name()), new Term.Display(Term.Brackets.DICT, entries)));
    arguments.addAll(type.keywords());
    return new Term.Call(Term.typing("TypedDict"), arguments);
  }

  private List<String> methodLines(Definition.Function method, Set<String> hidden) {
    Header header = ((Definition.Function) HelperTerms.withoutSlashes(method)).headers().get(0);
    List<String> lines =
        new ArrayList<>(method.decorators().stream().map(one -> "@" + print(one, hidden)).toList());
    StringJoiner parameters = new StringJoiner(", ");
    List<String> types = new ArrayList<>();
    for (Header.Slot slot : header.parameters()) {
      Annotation annotation = slot.annotation();

      parameters.add(
          slot.kind().stars() + slot.name() + (slot.defaultValue() == null ? "" : "=Ellipsis"));
      if (annotation != null) {
        types.add(slot.kind().stars() + print(annotation, hidden));
      }
    }
    lines.add("def " + method.name() + "(" + parameters + "):");
    lines.add(INDENT + signature(types, print(header.result(), hidden)));
    lines.add(INDENT + "raise NotImplementedError");
    return lines;
  }

  private Term quoted(Term term) {
    return Term.text(print(term, Set.of()));
  }

  private String print(Annotation annotation, Set<String> hidden) {
    return print(Objects.requireNonNull(annotation.written()), hidden);
  }

  private String print(Term term, Set<String> hidden) {
    return names.print(term.transform(CommentNotation::asInPep484), hidden);
  }

  private static Term asInPep484(Term term) {
    if (term instanceof Term.Subscript subscript
        && subscript.target() instanceof Term.Reference generic) {
      String alias = TYPING_ALIASES.get(generic.name().toString());
      return alias == null ? term : new Term.Subscript(Term.typing(alias), subscript.arguments());
    } else if (term instanceof Term.Union union) {
      List<Term> others =
          union.members().stream().filter(member -> !member.equals(Term.none())).toList();
      return others.size() == 1
          ? Term.typing("Optional").of(others.get(0))
          : new Term.Subscript(Term.typing("Union"), union.members());
    }
    return term;
  }

  private static String signature(List<String> parameters, String result) {
    return "# type: (" + String.join(", ", parameters) + ") -> " + result;
  }

  private static boolean endsLine(SourceFile source, int offset) {
    String rest =
        source.text().substring(offset, source.lineStart(source.line(offset) + 1)).strip();
    return rest.isEmpty() || rest.startsWith("#");
  }
}
