package dev.stubtrace.stubgen.apply;

import dev.stubtrace.inferrer.model.Annotation;
import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.source.SourceFile;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.syntax.Unparser;
import dev.stubtrace.stubgen.stub.DefinitionPrinter;
import dev.stubtrace.stubgen.stub.Imports;
import dev.stubtrace.stubgen.stub.Line;
import dev.stubtrace.stubgen.stub.Wrapping;
import dev.stubtrace.stubgen.text.Edits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Python 3's annotations, kept from evaluation wherever that could fail. */
final class AnnotationNotation {
  private static final Term OVERLOAD = Term.typing("overload");
  private final ModuleScope module;
  private final SourceFile source;
  private final SourceNames names;
  private final Evaluability evaluability;
  private final Preamble preamble;
  private final ApplyStyle style;
  private final Wrapping wrapping;
  private final Edits edits;

  AnnotationNotation(
      ModuleScope module,
      SourceNames names,
      Evaluability evaluability,
      Preamble preamble,
      ApplyStyle style,
      Edits edits) {
    this.module = module;
    this.source = module.parsed().source();
    this.names = names;
    this.evaluability = evaluability;
    this.preamble = preamble;
    this.style = style;
    this.wrapping = new Wrapping(style.lineLength());
    this.edits = edits;
  }

  static Optional<String> obstacle(SourceFile source, Gap gap) {
    return Optional.of(
            "a declaration needs the body of the class on lines of its own; move it down, and apply again")
        .filter(
            reason ->
                gap instanceof Gap.InClassBody declared
                    && !ClassText.hasRoom(source, declared.statement()));
  }

  void write(List<Gap> gaps, List<Definition> helpers, Imports imports) {
    List<Definition> running = new ArrayList<>();
    List<Definition> guarded = new ArrayList<>();
    for (Definition helper : helpers) {
      boolean runs = preamble.runsTyping() && runs(helper);
      (runs ? running : guarded).add(helper);
      if (runs) {
        evaluability.define(helper);
      }
    }
    boolean allEvaluate =
        helpers.stream().noneMatch(Definition.ClassDef.class::isInstance)
            && gaps.stream()
                .allMatch(gap -> gap.terms().stream().allMatch(term -> canEvaluate(term, gap)));
    boolean isPostponed = preamble.isPostponed() || (!allEvaluate && preamble.tryToPostpone());

    Map<Integer, List<Gap.InClassBody>> declared = new LinkedHashMap<>();
    gaps.stream()
        .filter(Gap.InClassBody.class::isInstance)
        .map(Gap.InClassBody.class::cast)
        .forEach(
            attribute ->
                declared
                    .computeIfAbsent(
                        attribute.statement().span().start(), unused -> new ArrayList<>())
                    .add(attribute));
    // First, since an overload may belong at the same line, and below these.
    declared
        .values()
        .forEach(
            attributes ->
                new ClassText(source, attributes.get(0).statement(), edits)
                    .declare(
                        attributes.stream()
                            .map(
                                one ->
                                    one.name().simpleName()
                                        + ": "
                                        + print(one.type(), one, isPostponed))
                            .toList()));
    gaps.forEach(gap -> fill(gap, isPostponed));
    preamble.write(
        imports,
        linesOf(running, isPostponed, wrapping),
        linesOf(guarded, isPostponed, new Wrapping(style.lineLength() - Preamble.INDENT.length())),
        style.lineLength());
  }

  /** A type variable, or a class whose bases exist. */
  private boolean runs(Definition helper) {
    if (helper instanceof Definition.ClassDef type) {
      return type.bases().stream()
          .allMatch(
              base ->
                  evaluability.holds(
                      Objects.requireNonNull(base.written()), Set.of(), preamble.offset()));
    }
    return helper instanceof Definition.Assignment variable
        && variable.value() instanceof Term.Call call
        && !call.callee().equals(Term.typing("TypedDict"))
        && evaluability.holds(call.callee(), Set.of(), preamble.offset());
  }

  private void fill(Gap gap, boolean isPostponed) {
    if (gap instanceof Gap.InAssignment assignment) {
      int offset = assignment.statement().targets().get(0).span().end();
      boolean touchesEquals = source.text().charAt(offset) == '=';
      edits.insert(
          offset, ": " + print(assignment.type(), gap, isPostponed) + (touchesEquals ? " " : ""));
      if (touchesEquals && !Character.isWhitespace(source.text().charAt(offset + 1))) {
        edits.insert(offset + 1, " ");
      }
    } else if (gap instanceof Gap.InBases generic) {
      new ClassText(source, generic.statement(), edits)
          .addBase(names.print(generic.base(), gap.hidden()));
    } else if (gap instanceof Gap.InSignature signature) {
      Map<String, String> texts = new HashMap<>();
      signature
          .annotations()
          .forEach((slot, term) -> texts.put(slot, print(term, gap, isPostponed)));
      new SignatureText(source, signature.statement(), texts).write(wrapping, edits);
      addOverloads(signature, isPostponed);
    }
  }

  private void addOverloads(Gap.InSignature gap, boolean isPostponed) {
    Stmt.FunctionDef node = gap.statement();
    List<Term> decorators =
        Stream.concat(
                Stream.of(OVERLOAD),
                node.decorators().stream()
                    .<Term>map(role -> new Term.Local(Unparser.unparse(role))))
            .toList();
    List<Definition> overloads =
        gap.overloads().stream()
            .map(
                header ->
                    header.map(
                        one ->
                            Annotation.written(
                                safe(Objects.requireNonNull(one.written()), gap, isPostponed))))
            .<Definition>map(
                header ->
                    new Definition.Function(
                        node.name(),
                        null,
                        decorators,
                        node.isAsync() && !isGenerator(node),
                        List.of(),
                        List.of(header)))
            .toList();
    List<Line> lines =
        printer(wrapping)
            .inside("", StatementLines.indentOf(source, node), gap.hidden())
            .print(overloads);
    edits.insertAbove(
        StatementLines.firstLine(source, node), lines.stream().map(Line::text).toList());
  }

  private static boolean isGenerator(Node node) {
    return node instanceof Expr.Yield
        || node.children().stream()
            .anyMatch(child -> !(child instanceof Stmt.FunctionDef) && isGenerator(child));
  }

  private String print(Term term, Gap gap, boolean isPostponed) {
    return names.print(safe(term, gap, isPostponed), gap.hidden());
  }

  private Term safe(Term term, Gap gap, boolean isPostponed) {
    return isPostponed || canEvaluate(term, gap)
        ? term
        : Term.text(names.print(term, gap.hidden()));
  }

  private boolean canEvaluate(Term term, Gap gap) {
    return evaluability.holds(term, gap.hidden(), gap.statement().span().start());
  }

  /** Classes stand two lines apart from all else. */
  private List<String> linesOf(List<Definition> helpers, boolean isPostponed, Wrapping width) {
    List<String> lines = new ArrayList<>();
    Definition previous = null;
    for (Definition helper : helpers) {
      if (previous != null
          && (helper instanceof Definition.ClassDef || previous instanceof Definition.ClassDef)) {
        lines.addAll(List.of("", ""));
      }
      Definition written = style.hasModernTyping() ? helper : HelperTerms.withoutSlashes(helper);
      printer(width)
          .print(
              List.of(
                  isPostponed && written instanceof Definition.ClassDef
                      ? written
                      : quoted(written)))
          .forEach(line -> lines.add(line.text()));
      previous = helper;
    }
    return lines;
  }

  private DefinitionPrinter printer(Wrapping width) {
    return new DefinitionPrinter(module.name().module(), names, false, width);
  }

  /** Helpers stand above all that the module defines, and may mention one another. */
  private Definition quoted(Definition helper) {
    Set<String> hidden =
        helper instanceof Definition.ClassDef type
            ? type.members().stream().map(Definition::name).collect(Collectors.toSet())
            : Set.of();
    return HelperTerms.mapTypes(
        helper,
        term ->
            evaluability.holdsAboveClasses(term, hidden, preamble.offset())
                ? term
                : Term.text(names.print(term, hidden)));
  }
}
