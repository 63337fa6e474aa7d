package dev.stubtrace.inferrer;

import static java.util.stream.Collectors.joining;

import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.ModuleInterface;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.inferrer.model.TypeParameter;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * Prints an interface almost as a stub, but with private names, without imports, and with type
 * variables, protocols and TypedDicts in place. So a fixture shows what was inferred, however the
 * stub writer would spell it.
 */
final class InterfacePrinter {
  private final StringBuilder text = new StringBuilder();
  private final List<Type.Variable> classVariables = new ArrayList<>();
  private final Deque<String> classes = new ArrayDeque<>();
  private String indent = "";

  private InterfacePrinter() {}

  static String print(ModuleInterface module) {
    InterfacePrinter printer = new InterfacePrinter();
    if (module.exports() != null) {
      printer.line("__all__ = " + module.exports());
    }
    module.definitions().forEach(printer::definition);
    return printer.text.toString();
  }

  private void definition(Definition definition) {
    if (definition instanceof Definition.Function function) {
      function.decorators().forEach(this::decorator);
      function.headers().forEach(header -> function(function, header));
    } else if (definition instanceof Definition.ClassDef type) {
      type.decorators().forEach(this::decorator);
      classDef(type);
    } else if (definition instanceof Definition.Variable variable) {
      variable(variable);
    } else if (definition instanceof Definition.Assignment assignment) {
      assignment(assignment);
    } else {
      reexport((Definition.Reexport) definition);
    }
  }

  private void decorator(Term decorator) {
    line("@" + TermText.of(decorator));
  }

  private void function(Definition.Function function, Header header) {
    List<Type.Variable> own =
        header.annotations().stream()
            .filter(annotation -> annotation.written() == null)
            .flatMap(annotation -> annotation.type().variables().stream())
            .distinct()
            .filter(variable -> !classVariables.contains(variable) && !isWritten(variable, header))
            .toList();
    line(
        (function.isAsync() ? "async def " : "def ")
            + function.name()
            + typeParameters(function, own)
            + parameters(header.parameters())
            + " -> "
            + annotation(header.result()));
  }

  private boolean isWritten(Type.Variable variable, Header header) {
    return variable.scope().endsWith("." + classes.peek())
        || header.annotations().stream()
            .anyMatch(one -> one.written() != null && one.type().variables().contains(variable));
  }

  private void classDef(Definition.ClassDef type) {
    List<String> bases =
        Stream.concat(
                type.bases().stream().map(InterfacePrinter::annotation),
                type.keywords().stream().map(TermText::of))
            .toList();
    line(
        "class "
            + type.name()
            + typeParameters(type, type.inferredParameters())
            + (bases.isEmpty() ? "" : "(" + String.join(", ", bases) + ")")
            + (type.members().isEmpty() ? "" : ":"));
    String outer = indent;
    indent += "    ";
    classVariables.addAll(type.inferredParameters());
    classes.push(type.name());
    type.members().forEach(this::definition);
    classes.pop();
    classVariables.removeAll(type.inferredParameters());
    indent = outer;
  }

  private void variable(Definition.Variable variable) {
    String type = annotation(variable.annotation());
    String qualified =
        switch (variable.qualifier()) {
          case NONE -> type;
          case FINAL -> "Final[" + type + "]";
          case CLASS_VAR -> "ClassVar[" + type + "]";
        };
    Term value = variable.value();
    line(variable.name() + ": " + qualified + (value == null ? "" : " = " + TermText.of(value)));
  }

  private void assignment(Definition.Assignment assignment) {
    String target =
        switch (assignment.form()) {
          case PLAIN -> assignment.name();
          case TYPE_ALIAS -> assignment.name() + ": TypeAlias";
          case TYPE_STATEMENT ->
              "type " + assignment.name() + typeParameters(assignment, List.of());
        };
    line(target + " = " + TermText.of(assignment.value()));
  }

  private void reexport(Definition.Reexport reexport) {
    QualifiedName target = reexport.target();
    if (reexport.isStar()) {
      line("from " + target.module() + " import *");
    } else if (target.qualname().isEmpty()) {
      line("import " + target.module() + " as " + reexport.name());
    } else {
      line("from " + target.module() + " import " + target.qualname() + " as " + reexport.name());
    }
  }

  private static String parameters(List<Header.Slot> slots) {
    List<String> parts = new ArrayList<>();
    boolean starred = false;
    for (Header.Slot slot : slots) {
      if (slot.kind() == ParameterNode.Kind.KEYWORD_ONLY && !starred) {
        parts.add("*");
      }
      starred |=
          slot.kind() == ParameterNode.Kind.KEYWORD_ONLY
              || slot.kind() == ParameterNode.Kind.VAR_POSITIONAL;
      parts.add(parameter(slot));
    }
    long positionalOnly =
        slots.stream().filter(slot -> slot.kind() == ParameterNode.Kind.POSITIONAL_ONLY).count();
    if (positionalOnly > 0) {
      parts.add((int) positionalOnly, "/");
    }
    return "(" + String.join(", ", parts) + ")";
  }

  private static String parameter(Header.Slot slot) {
    String stars =
        switch (slot.kind()) {
          case VAR_POSITIONAL -> "*";
          case VAR_KEYWORD -> "**";
          default -> "";
        };
    return stars
        + slot.name()
        + (slot.annotation() == null ? "" : ": " + annotation(slot.annotation()))
        + (slot.defaultValue() == null ? "" : " = " + TermText.of(slot.defaultValue()));
  }

  private static String annotation(Annotation annotation) {
    Term written = annotation.written();
    return written == null ? annotation.type().toString() : TermText.of(written);
  }

  private static String typeParameters(Definition definition, List<Type.Variable> inferred) {
    List<String> all =
        Stream.concat(
                definition.typeParameters().stream().map(InterfacePrinter::writtenParameter),
                inferred.stream().map(InterfacePrinter::inferredParameter))
            .toList();
    return all.isEmpty() ? "" : all.toString();
  }

  private static String writtenParameter(TypeParameter parameter) {
    String stars =
        switch (parameter.kind()) {
          case TYPE_VAR -> "";
          case TYPE_VAR_TUPLE -> "*";
          case PARAM_SPEC -> "**";
        };
    Term bound = parameter.bound();
    return stars + parameter.name() + (bound == null ? "" : ": " + TermText.of(bound));
  }

  private static String inferredParameter(Type.Variable variable) {
    String stars =
        switch (variable.kind()) {
          case TYPE_VAR -> "";
          case TYPE_VAR_TUPLE -> "*";
          case PARAM_SPEC -> "**";
        };
    String limit =
        variable.constraints().isEmpty()
            ? (variable.bound() == null ? "" : ": " + variable.bound())
            : variable.constraints().stream()
                .map(Type::toString)
                .collect(joining(", ", ": (", ")"));
    Type fallback = variable.defaultType();
    return stars + variable.name() + limit + (fallback == null ? "" : " = " + fallback);
  }

  private void line(String line) {
    text.append(indent).append(line).append('\n');
  }
}
