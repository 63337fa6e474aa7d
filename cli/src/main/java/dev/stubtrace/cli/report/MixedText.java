package dev.stubtrace.cli.report;

import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.syntax.Unparser;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.tracer.model.Attribute;
import dev.stubtrace.tracer.model.Call;
import dev.stubtrace.tracer.model.Outcome;
import dev.stubtrace.tracer.model.Python2Text;
import dev.stubtrace.tracer.model.RecordedArgument;
import dev.stubtrace.tracer.model.Shape;
import dev.stubtrace.tracer.model.Trace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Finds where Python 2's {@code str} and {@code unicode} met. Python 2 converts between them
 * silently, so these are the places to decide between bytes and text.
 */
final class MixedText {
  private final SourceFile source;
  private final SortedSet<Remark> remarks = new TreeSet<>(Remark.BY_LINE);

  MixedText(SourceFile source) {
    this.source = source;
  }

  List<Remark> remarks() {
    return List.copyOf(remarks);
  }

  void inFunction(Stmt.FunctionDef function, List<Call> calls) {
    String name = function.name() + "()";
    for (var parameter : function.parameters()) {
      List<Shape> given =
          calls.stream()
              .flatMap(call -> call.argument(parameter.name()).stream())
              .map(RecordedArgument::shape)
              .toList();
      note(
          parameter.span(),
          given,
          "parameter " + FunctionSurvey.spelled(parameter) + " of " + name + " held");
    }
    List<Shape> results =
        calls.stream()
            .flatMap(
                call ->
                    Stream.ofNullable(
                        call.outcome() instanceof Outcome.Returned returned
                            ? returned.value()
                            : null))
            .toList();
    note(function.nameSpan(), results, name + " returned");
    note(
        function.nameSpan(),
        calls.stream().flatMap(call -> call.yielded().stream()).toList(),
        name + " yielded");
    function.walk(node -> inOperation(node, calls));
  }

  void inAttributes(Scope scope, Trace trace) {
    QualifiedName owner = scope.name();
    for (Symbol symbol : scope.symbols()) {
      if (symbol.declaration() instanceof Declaration.OfClass type) {
        inAttributes(type.body(), trace);
      } else {
        List<Shape> held =
            trace.attributesOf(owner.module(), owner.qualname()).stream()
                .filter(seen -> seen.name().equals(symbol.name().simpleName()))
                .map(Attribute::shape)
                .toList();
        note(symbol.declaration().nameSpan(), held, symbol.name().qualname() + " held");
      }
    }
  }

  /** Two parameters that an operator joins or compares. */
  private void inOperation(Node node, List<Call> calls) {
    if (node instanceof Expr.BinOp || node instanceof Expr.Compare) {
      List<String> operands =
          node.children().stream()
              .filter(Expr.Name.class::isInstance)
              .map(name -> ((Expr.Name) name).id())
              .toList();
      for (Call call : operands.size() > 1 ? calls : List.<Call>of()) {
        List<Shape> values =
            operands.stream()
                .flatMap(name -> call.argument(name).stream())
                .map(RecordedArgument::shape)
                .toList();
        note(node.span(), values, Unparser.unparse((Expr) node) + " was given");
      }
    }
  }

  private void note(Span place, List<Shape> values, String subject) {
    if (isMixed(values)) {
      remarks.add(new Remark(source.line(place.start()), subject + " both str and unicode"));
    }
  }

  /** Whether both stand in the same place, which may be that of a container's items or keys. */
  private static boolean isMixed(List<Shape> values) {
    Map<String, List<Shape>> inner = new HashMap<>();
    for (Shape value : values) {
      List<List<Shape>> parts = partsOf(value);
      for (int i = 0; i < parts.size(); i++) {
        inner
            .computeIfAbsent(i + " of " + parts.size(), unused -> new ArrayList<>())
            .addAll(parts.get(i));
      }
    }
    return Python2Text.among(values).size() > 1
        || inner.values().stream().anyMatch(MixedText::isMixed);
  }

  /** The values of a record are of many kinds by design. */
  private static List<List<Shape>> partsOf(Shape value) {
    List<List<Shape>> parts = Python2Text.contentsOf(value);
    return value instanceof Shape.KeyedDict ? parts.subList(0, 1) : parts;
  }
}
