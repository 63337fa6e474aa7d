package dev.stubtrace.stubgen.stub;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Definition.Assignment;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.inferrer.model.TypeParameter;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.stubgen.spelling.TermPrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Prints definitions whose annotations are all written, as {@link StubDeclarations} leaves them.
 */
public final class DefinitionPrinter {
  /** Says how to refer to a definition, where the members of a class hide some names. */
  public interface Names {
    String spell(QualifiedName name, Set<String> hidden);
  }

  private final Names names;
  private final boolean docstrings;
  private final Wrapping wrapping;
  private final QualifiedName owner;
  private final String indent;
  private final TermPrinter terms;

  /** A printer for the top level of a module. */
  public DefinitionPrinter(String module, Names names, boolean docstrings, Wrapping wrapping) {
    this(names, docstrings, wrapping, new QualifiedName(module, ""), "", Set.of());
  }

  private DefinitionPrinter(
      Names names,
      boolean docstrings,
      Wrapping wrapping,
      QualifiedName owner,
      String indent,
      Set<String> hidden) {
    this.wrapping = wrapping;
    this.names = names;
    this.docstrings = docstrings;
    this.owner = owner;
    this.indent = indent;
    this.terms = new TermPrinter(name -> names.spell(name, hidden));
  }

  /** A printer for the body of a class. */
  public DefinitionPrinter inside(String className, String bodyIndent, Set<String> members) {
    return new DefinitionPrinter(
        names, docstrings, wrapping, owner.member(className), bodyIndent, members);
  }

  public String print(Term term) {
    return terms.print(term);
  }

  public String printBrackets(List<TypeParameter> parameters) {
    return terms.print(parameters);
  }

  public List<Line> print(List<Definition> definitions) {
    List<Line> lines = new ArrayList<>();
    Definition previous = null;
    for (Definition definition : definitions) {
      if (previous != null && standApart(previous, definition)) {
        lines.add(Line.BLANK);
      }
      lines.addAll(print(definition));
      previous = definition;
    }
    return lines;
  }

  private List<Line> print(Definition definition) {
    if (definition instanceof Definition.ClassDef type) {
      return classLines(type);
    } else if (definition instanceof Definition.Function function) {
      return owned(function, functionLines(function));
    } else if (definition instanceof Definition.Variable variable) {
      return owned(variable, List.of(indent + variable(variable)));
    }
    return owned(definition, List.of(indent + assignment((Assignment) definition)));
  }

  private boolean standApart(Definition above, Definition below) {
    if (above instanceof Definition.ClassDef || below instanceof Definition.ClassDef) {
      return !isBare(above) || !isBare(below);
    }
    boolean kindChanges =
        above instanceof Definition.Function != below instanceof Definition.Function;
    return !docstring(above).isEmpty() || (indent.isEmpty() && kindChanges);
  }

  private boolean isBare(Definition definition) {
    return definition instanceof Definition.ClassDef type
        && type.members().isEmpty()
        && type.decorators().isEmpty()
        && docstring(type).isEmpty();
  }

  private List<Line> classLines(Definition.ClassDef type) {
    List<String> doc = docstring(type);
    List<String> arguments =
        Stream.concat(
                type.bases().stream().map(this::print), type.keywords().stream().map(this::print))
            .toList();
    String opening = "class " + type.name() + terms.print(type.typeParameters());
    String ending = type.members().isEmpty() && doc.isEmpty() ? ": ..." : ":";
    List<String> head = decorators(type.decorators());
    head.addAll(
        arguments.isEmpty()
            ? List.of(indent + opening + ending)
            : wrapping.arguments(indent, opening + "(", arguments, ")" + ending));
    head.addAll(doc);
    List<Line> lines = new ArrayList<>(owned(type, head));
    if (!doc.isEmpty() && !type.members().isEmpty()) {
      lines.add(Line.BLANK);
    }
    Set<String> members = type.members().stream().map(Definition::name).collect(toSet());
    lines.addAll(inside(type.name(), indent + Wrapping.INDENT, members).print(type.members()));
    return lines;
  }

  private List<String> functionLines(Definition.Function function) {
    Header header = function.headers().get(0);
    List<String> doc = docstring(function);
    String opening =
        (function.isAsync() ? "async def " : "def ")
            + function.name()
            + terms.print(function.typeParameters())
            + "(";
    String closing = ") -> " + print(header.result()) + (doc.isEmpty() ? ": ..." : ":");
    List<String> lines = decorators(function.decorators());
    lines.addAll(wrapping.arguments(indent, opening, parameters(header), closing));
    lines.addAll(doc);
    return lines;
  }

  /** The items between the parentheses, with the markers among them. */
  public List<String> parameters(Header header) {
    List<String> items = new ArrayList<>();
    ParameterNode.Kind previous = ParameterNode.Kind.POSITIONAL_OR_KEYWORD;
    for (Header.Slot slot : header.parameters()) {
      if (previous == ParameterNode.Kind.POSITIONAL_ONLY && slot.kind() != previous) {
        items.add("/");
      }
      if (slot.kind() == ParameterNode.Kind.KEYWORD_ONLY
          && previous.compareTo(ParameterNode.Kind.VAR_POSITIONAL) < 0) {
        items.add("*");
      }
      items.add(parameter(slot));
      previous = slot.kind();
    }
    if (previous == ParameterNode.Kind.POSITIONAL_ONLY) {
      items.add("/");
    }
    return items;
  }

  private String parameter(Header.Slot slot) {

    Annotation annotation = slot.annotation();
    Term value = slot.defaultValue();
    return slot.kind().stars()
        + slot.name()
        + (annotation == null ? "" : ": " + print(annotation))
        + (value == null ? "" : (annotation == null ? "=" : " = ") + print(value));
  }

  private String variable(Definition.Variable variable) {
    Term value = variable.value();
    return variable.name()
        + ": "
        + print(variable.annotation())
        + (value == null ? "" : " = " + print(value));
  }

  private String assignment(Assignment assignment) {
    String target =
        switch (assignment.form()) {
          case PLAIN -> assignment.name();
          case TYPE_ALIAS -> assignment.name() + ": " + print(Term.typing("TypeAlias"));
          case TYPE_STATEMENT ->
              "type " + assignment.name() + terms.print(assignment.typeParameters());
        };
    return target + " = " + print(assignment.value());
  }

  private String print(Annotation annotation) {
    return print(requireNonNull(annotation.written()));
  }

  private List<String> decorators(List<Term> decorators) {
    return new ArrayList<>(decorators.stream().map(one -> indent + "@" + print(one)).toList());
  }

  private List<String> docstring(Definition definition) {
    List<Stmt> body = List.of();
    if (definition instanceof Definition.Function function && function.node() != null) {
      body = function.node().body();
    } else if (definition instanceof Definition.ClassDef type && type.node() != null) {
      body = type.node().body();
    }
    return docstrings ? Docstrings.of(body, indent + Wrapping.INDENT) : List.of();
  }

  private List<Line> owned(Definition definition, List<String> texts) {
    QualifiedName name = owner.member(definition.name());
    return texts.stream().map(text -> new Line(text, name)).toList();
  }
}
