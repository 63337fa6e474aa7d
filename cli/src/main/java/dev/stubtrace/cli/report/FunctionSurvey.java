package dev.stubtrace.cli.report;

import dev.stubtrace.inferrer.inferred.Basis;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.InferredFunction;
import dev.stubtrace.inferrer.inferred.InferredSignature;
import dev.stubtrace.inferrer.inferred.InferredTypes;
import dev.stubtrace.inferrer.inferred.SeenCall;
import dev.stubtrace.python.declared.WrittenAnnotations;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.syntax.Unparser;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Sets what the author of a function wrote beside what was inferred for it. */
final class FunctionSurvey {
  private final ParsedFile source;
  private final Stmt.FunctionDef node;
  private final String qualname;
  private final WrittenAnnotations written;

  /** The first parameter that needs a type: a receiver does not. */
  private final int first;

  FunctionSurvey(ParsedFile source, Stmt.FunctionDef node, String qualname) {
    this.source = source;
    this.node = node;
    this.qualname = qualname;
    written = WrittenAnnotations.of(source, node);
    first = hasReceiver() ? 1 : 0;
  }

  FunctionReport report(InferredTypes inferredTypes, boolean reached) {
    Optional<InferredFunction> finding = inferredTypes.function(node);
    var unknown =
        new InferredSignature(
            Collections.nCopies(node.parameters().size(), Inferred.UNKNOWN), Inferred.UNKNOWN);
    return new FunctionReport(
        qualname,
        source.source().line(node.span().start()),
        finding.map(InferredFunction::signatures).orElse(List.of(unknown)).stream()
            .map(this::text)
            .toList(),
        places(finding.map(InferredFunction::single).orElse(unknown)),
        reached,
        inferredTypes.callsOf(node).stream().map(this::describe).toList());
  }

  private boolean hasReceiver() {
    boolean isMethod = qualname.contains(".") && !qualname.endsWith("<locals>." + node.name());
    return isMethod
        && !node.parameters().isEmpty()
        && node.parameters().get(0).kind().compareTo(ParameterNode.Kind.VAR_POSITIONAL) < 0
        && node.decorators().stream()
            .noneMatch(one -> one instanceof Expr.Name name && name.id().equals("staticmethod"));
  }

  private List<FunctionReport.Place> places(InferredSignature signature) {
    List<FunctionReport.Place> places = new ArrayList<>();
    for (int i = first; i < node.parameters().size(); i++) {
      places.add(
          place(
              spelled(node.parameters().get(i)),
              written.parameters().get(i),
              signature.parameter(i)));
    }
    // Type checkers take the result of an annotated __init__ for granted.
    boolean isImplied =
        node.name().equals("__init__")
            && !places.isEmpty()
            && places.stream().allMatch(place -> place.basis() == Basis.WRITTEN);
    places.add(
        place(
            "return",
            written.result(),
            isImplied ? Inferred.written(Types.NONE) : signature.result()));
    return places;
  }

  private static FunctionReport.Place place(
      String name, Optional<Expr> annotation, Inferred inferred) {
    if (annotation.isPresent()) {
      return new FunctionReport.Place(
          name, Unparser.unparse(annotation.get()), Basis.WRITTEN, List.of(), Optional.empty());
    }
    // A parameter that was only ever None is `Incomplete | None`, which says nothing yet.
    boolean isUnknown = inferred.type().alternatives().contains(Types.UNKNOWN);
    Basis basis = isUnknown ? Basis.NOTHING : inferred.basis();
    return new FunctionReport.Place(
        name,
        inferred.forStub().type().toString(),
        basis,
        inferred.forStub().reasons(),
        inferred.rating());
  }

  private String text(InferredSignature signature) {
    List<FunctionReport.Place> places = places(signature);
    List<String> parts = new ArrayList<>();
    ParameterNode.Kind previous = ParameterNode.Kind.POSITIONAL_OR_KEYWORD;
    for (int i = 0; i < node.parameters().size(); i++) {
      ParameterNode parameter = node.parameters().get(i);
      if (parameter.kind() == ParameterNode.Kind.KEYWORD_ONLY
          && previous.compareTo(ParameterNode.Kind.VAR_POSITIONAL) < 0) {
        parts.add("*");
      }
      boolean hasDefault =
          parameter.defaultValue() != null && !signature.withoutDefault().contains(i);
      parts.add(
          spelled(parameter)
              + (i < first ? "" : ": " + places.get(i - first).type())
              + (hasDefault ? " = ..." : ""));
      previous = parameter.kind();
    }
    int positionalOnly =
        (int)
            node.parameters().stream()
                .filter(one -> one.kind() == ParameterNode.Kind.POSITIONAL_ONLY)
                .count();
    if (positionalOnly > 0) {
      parts.add(positionalOnly, "/");
    }
    return "%sdef %s(%s) -> %s"
        .formatted(
            node.isAsync() ? "async " : "",
            node.name(),
            String.join(", ", parts),
            places.get(places.size() - 1).type());
  }

  private FunctionReport.RecordedCall describe(SeenCall call) {
    String arguments =
        call.arguments().stream()
            .skip(first)
            .filter(type -> !(type instanceof Type.Never))
            .map(Type::toString)
            .collect(Collectors.joining(", "));
    return new FunctionReport.RecordedCall(
        "(" + arguments + (call.raised() ? ") raised " : ") -> ") + call.outcome(), call.count());
  }

  static String spelled(ParameterNode parameter) {
    return switch (parameter.kind()) {
      case VAR_POSITIONAL -> "*" + parameter.name();
      case VAR_KEYWORD -> "**" + parameter.name();
      default ->
          parameter.unpacking() == null
              ? parameter.name()
              : Unparser.unparse(parameter.unpacking());
    };
  }
}
