package dev.stubtrace.stubgen.apply;

import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.module.ModuleNames;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.syntax.BoundNames;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Literal;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.ParsedFile;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.tracer.model.Attribute;
import dev.stubtrace.tracer.model.Call;
import dev.stubtrace.tracer.model.ModuleCalls;
import dev.stubtrace.tracer.model.Outcome;
import dev.stubtrace.tracer.model.Python2Text;
import dev.stubtrace.tracer.model.RecordedArgument;
import dev.stubtrace.tracer.model.Shape;
import dev.stubtrace.tracer.model.Trace;
import dev.stubtrace.tracer.model.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives the types in a comment the names that they have in Python 2, where {@code str} is no text
 * and {@code range} no class.
 */
final class Python2Terms {
  private static final Term STR = Term.reference("builtins", "str");
  private static final Term TEXT = Term.typing("Text");

  private final Trace trace;
  private final ParsedFile source;
  private final Function<Stmt.FunctionDef, List<Call>> callsOf;

  Python2Terms(Program program, ModuleScope module, Trace trace) {
    this.trace = trace;
    this.source = module.parsed();
    ModuleCalls recorded = ModuleCalls.of(module.name().module(), trace);
    callsOf =
        node ->
            program.outlineOf(module).functions().stream()
                .filter(one -> one.node().span().equals(node.span()))
                .flatMap(one -> recorded.of(one).stream())
                .toList();
  }

  Gap respell(Gap gap) {
    Term unseen = makesUnicode(gap.statement()) ? TEXT : STR;
    if (gap instanceof Gap.InAssignment assignment) {
      return new Gap.InAssignment(
          gap.name(),
          assignment.statement(),
          respell(assignment.type(), valuesOf(gap.name()), unseen),
          gap.hidden());
    }
    Gap.InSignature signature = (Gap.InSignature) gap;
    List<Call> calls = callsOf.apply(signature.statement());
    Map<String, Term> annotations = new LinkedHashMap<>(signature.annotations());

    List<Shape> results =
        calls.stream()
            .flatMap(
                call ->
                    call.outcome() instanceof Outcome.Returned returned
                        ? Stream.concat(Stream.of(returned.value()), call.yielded().stream())
                        : call.yielded().stream())
            .toList();
    annotations.replaceAll(
        (slot, type) ->
            respell(
                type,
                slot.equals(Header.RESULT)
                    ? results
                    : calls.stream()
                        .flatMap(call -> call.argument(slot).stream())
                        .map(RecordedArgument::shape)
                        .toList(),
                unseen));
    return new Gap.InSignature(
        gap.name(),
        signature.statement(),
        signature.hasReceiver(),
        annotations,
        List.of(),
        gap.hidden());
  }

  /** {@code unseen} stands for a string that the run did not show. */
  private static Term respell(Term term, List<Shape> values, Term unseen) {
    if (term.equals(STR)) {
      Set<Python2Text> kinds = Python2Text.among(values);
      // Starred arguments are annotated by their items.
      kinds =
          kinds.isEmpty()
              ? Python2Text.among(values.stream().flatMap(value -> value.parts().stream()).toList())
              : kinds;
      return kinds.size() > 1
          ? new Term.Union(List.of(STR, TEXT))
          : kinds.isEmpty() ? unseen : kinds.contains(Python2Text.STR) ? STR : TEXT;
    } else if (term instanceof Term.Union union) {
      // Beside bytes, which is Python 2's str, a string is text.
      boolean hasBytes = union.members().contains(Term.reference("builtins", "bytes"));
      return new Term.Union(
          union.members().stream()
              .map(
                  member -> hasBytes && member.equals(STR) ? TEXT : respell(member, values, unseen))
              .flatMap(
                  member ->
                      member instanceof Term.Union inner
                          ? inner.members().stream()
                          : Stream.of(member))
              .toList());
    } else if (term instanceof Term.Subscript subscript) {
      List<Term> arguments = subscript.arguments();
      return new Term.Subscript(
          subscript.target(),
          IntStream.range(0, arguments.size())
              .mapToObj(i -> respell(arguments.get(i), contentsAt(i, values), unseen))
              .toList());
    }
    return term.equals(Term.reference("builtins", "range"))
        ? new Term.Local("xrange")
        : term.map(part -> respell(part, List.of(), unseen));
  }

  /** A value that holds nothing was yielded, and is itself the item. */
  private static List<Shape> contentsAt(int position, List<Shape> values) {
    return values.stream()
        .flatMap(
            value -> {
              List<List<Shape>> contents = Python2Text.contentsOf(value);
              return contents.isEmpty()
                  ? Stream.of(value)
                  : contents.stream().skip(position).limit(1).flatMap(List::stream);
            })
        .toList();
  }

  private List<Shape> valuesOf(QualifiedName variable) {
    String scope = ModuleNames.parent(variable.qualname());
    return Stream.concat(
            trace.attributesOf(variable.module(), scope).stream()
                .filter(seen -> seen.name().equals(variable.simpleName()))
                .map(Attribute::shape),
            trace.variablesOf(variable.module()).stream()
                .filter(
                    seen -> seen.scope().equals(scope) && seen.name().equals(variable.simpleName()))
                .map(Variable::shape))
        .toList();
  }

  private boolean makesUnicode(Stmt statement) {
    List<Node> signs = new ArrayList<>();
    statement.walk(
        node -> {
          if (isUnicode(node)) {
            signs.add(node);
          }
        });
    return !signs.isEmpty() || BoundNames.of(source).all().contains("unicode_literals");
  }

  private boolean isUnicode(Node node) {
    return (node instanceof Expr.Attribute method
            && Set.of("decode", "encode").contains(method.attr()))
        || (node instanceof Expr.Name name && Set.of("unicode", "unichr").contains(name.id()))
        || (node instanceof Expr.Constant constant
            && constant.value() instanceof Literal.Str
            && Character.toLowerCase(source.text(node.span()).charAt(0)) == 'u');
  }
}
