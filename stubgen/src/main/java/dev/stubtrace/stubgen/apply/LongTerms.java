package dev.stubtrace.stubgen.apply;

import dev.stubtrace.inferrer.model.Term;
import dev.stubtrace.python.syntax.Literal;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.stubgen.spelling.TermPrinter;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shortens a type that would not fit on its line, by giving up its innermost details. */
final class LongTerms {

  private static final int MOST_LEVELS = 4;
  private static final Term ANY = Term.typing("Any");

  private LongTerms() {}

  /** Empty if even its outermost classes are too many. */
  static Optional<Term> shortened(Term term, int width) {
    return Stream.concat(
            Stream.of(term),
            IntStream.range(0, MOST_LEVELS).mapToObj(level -> cut(term, MOST_LEVELS - 1 - level)))
        .filter(one -> new TermPrinter(QualifiedName::qualname).print(one).length() <= width)
        .findFirst();
  }

  private static Term cut(Term term, int levels) {
    if (term instanceof Term.Union union) {
      List<Term> members =
          union.members().stream().map(member -> cut(member, levels)).distinct().toList();
      return members.size() == 1 ? members.get(0) : new Term.Union(members);
    } else if (!(term instanceof Term.Subscript subscript)) {
      return term instanceof Term.Display ? term.map(item -> cut(item, levels)) : term;
    } else if (subscript.target().equals(Term.typing("Literal"))) {
      return levels == 0
              && subscript.arguments().stream()
                  .allMatch(
                      one ->
                          one instanceof Term.Constant constant
                              && constant.value() instanceof Literal.Str)
          ? Term.reference("builtins", "str")
          : term;
    } else {
      return new Term.Subscript(
          subscript.target(),
          subscript.arguments().stream()
              .map(argument -> levels > 0 ? cut(argument, levels - 1) : withoutDetail(argument))
              .toList());
    }
  }

  private static Term withoutDetail(Term argument) {
    return argument instanceof Term.Display
        ? Term.ellipsis()
        : argument instanceof Term.Union || argument instanceof Term.Subscript ? ANY : argument;
  }
}
