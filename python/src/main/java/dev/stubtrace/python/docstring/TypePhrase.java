package dev.stubtrace.python.docstring;

import dev.stubtrace.python.type.Type;
import java.util.List;
import java.util.Optional;

/** A type as a docstring spells it, in Python's notation or in words. Its names are unresolved. */
public sealed interface TypePhrase {
  /** Empty if the text is prose, or too long or odd to be a type. */
  static Optional<TypePhrase> parse(String text) {
    return PhraseTokens.of(text).flatMap(PhraseParser::parse);
  }

  /** {@code str}, {@code list of str} or {@code Dict[str, int]}. */
  record Named(String name, List<TypePhrase> arguments) implements TypePhrase {}

  /** {@code str or int}. */
  record Either(List<TypePhrase> alternatives) implements TypePhrase {}

  /** {@code (int, str)}. */
  record Parenthesized(List<TypePhrase> items) implements TypePhrase {}

  /** {@code [str]}: a list, or the parameters of a {@code Callable}. */
  record Bracketed(List<TypePhrase> items) implements TypePhrase {}

  /** One string or integer. */
  record Value(Type.Literal literal) implements TypePhrase {}

  /** {@code ...}. */
  record Dots() implements TypePhrase {}
}
