package dev.stubtrace.stubgen.apply;

import dev.stubtrace.inferrer.model.Definition;
import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.binding.ModuleScope;
import dev.stubtrace.python.syntax.Literal;
import dev.stubtrace.python.syntax.ParameterNode;
import dev.stubtrace.python.syntax.Unparser;
import dev.stubtrace.stubgen.stub.DefinitionPrinter;
import dev.stubtrace.stubgen.stub.Line;
import dev.stubtrace.stubgen.text.Edits;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Python 3's annotations, kept from evaluation wherever that could fail. */
final class AnnotationNotation implements Notation {
  private final ModuleScope module;
  private final SourceNames names;
  private final TypeCheckingBlock preamble;
  private final Edits edits;

  AnnotationNotation(
      ModuleScope module, SourceNames names, TypeCheckingBlock preamble, Edits edits) {
    this.module = module;
    this.names = names;
    this.preamble = preamble;
    this.edits = edits;
  }

  @Override
  public List<String> write(List<Gap> gaps, List<Definition> helpers) {
    boolean allEvaluate =
        helpers.isEmpty()
            && gaps.stream()
                .allMatch(gap -> gap.terms().stream().allMatch(term -> canEvaluate(term, gap)));
    boolean isPostponed = preamble.isPostponed() || (!allEvaluate && preamble.tryToPostpone());
    for (Gap gap : gaps) {
      fill(
          gap,
          term ->
              isPostponed || canEvaluate(term, gap)
                  ? names.print(term, gap.hidden())
                  : Unparser.unparse(new Literal.Str(names.print(term, gap.hidden()), true)));
    }
    List<Definition> declarations =
        helpers.stream()
            .map(
                helper ->
                    isPostponed && helper instanceof Definition.ClassDef ? helper : quoted(helper))
            .toList();
    return new DefinitionPrinter(module.name().module(), names, false)
        .print(declarations).stream().map(Line::text).toList();
  }

  private void fill(Gap gap, Function<Term, String> text) {
    if (gap instanceof Gap.InAssignment assignment) {
      annotate(assignment.statement().targets().get(0).span().end(), text.apply(assignment.type()));
    } else if (gap instanceof Gap.InSignature signature) {
      for (ParameterNode parameter : signature.statement().parameters()) {
        Term term = signature.parameters().get(parameter.name());
        if (term != null) {
          annotate(parameter.nameSpan().end(), text.apply(term));
        }
      }
      if (signature.result() != null) {
        edits.insert(
            signature.statement().parentheses().end(), " -> " + text.apply(signature.result()));
      }
    }
  }

  /** After an annotation, PEP 8 wants spaces around the equals sign. */
  private void annotate(int offset, String annotation) {
    String text = module.parsed().source().text();
    boolean touchesEquals = text.charAt(offset) == '=';
    edits.insert(offset, ": " + annotation + (touchesEquals ? " " : ""));
    if (touchesEquals && !Character.isWhitespace(text.charAt(offset + 1))) {
      edits.insert(offset + 1, " ");
    }
  }

  private boolean canEvaluate(Term term, Gap gap) {
    return names.canEvaluate(term, gap.hidden(), gap.statement().span().start());
  }

  /** Helpers never run, but checkers hold them to the order of the file and to its version. */
  private Definition quoted(Definition helper) {
    Set<String> hidden =
        helper instanceof Definition.ClassDef type
            ? type.members().stream().map(Definition::name).collect(Collectors.toSet())
            : Set.of();
    return HelperTerms.mapTypes(
        helper,
        term -> names.canEvaluate(term, hidden, 0) ? term : Term.text(names.print(term, hidden)));
  }
}
