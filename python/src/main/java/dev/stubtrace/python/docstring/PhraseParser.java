package dev.stubtrace.python.docstring;

import dev.stubtrace.python.type.Types;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Parses a type phrase. "Of" binds tighter than "or", so {@code list of str or None} may be None. A
 * comma separates alternatives, except between brackets.
 */
final class PhraseParser {
  private static final Map<String, String> CLOSERS = Map.of("[", "]", "(", ")", "<", ">");

  private final PhraseTokens tokens;
  private boolean isProse;

  private PhraseParser(PhraseTokens tokens) {
    this.tokens = tokens;
  }

  static Optional<TypePhrase> parse(PhraseTokens tokens) {
    PhraseParser parser = new PhraseParser(tokens);
    TypePhrase phrase = either(parser.list());
    return parser.isProse || !tokens.peek(0).isEmpty() ? Optional.empty() : Optional.of(phrase);
  }

  private List<TypePhrase> list() {
    List<TypePhrase> items = new ArrayList<>(List.of(union()));
    while (tokens.accept(",")) {
      tokens.accept("or");
      items.add(union());
    }
    return items;
  }

  private TypePhrase union() {
    List<TypePhrase> alternatives = new ArrayList<>(List.of(term()));
    while (tokens.accept("or", "|", "/")) {
      alternatives.add(term());
    }
    return either(alternatives);
  }

  private TypePhrase term() {
    if (isName(tokens.peek(1)) && !Set.of("or", "of", "to").contains(tokens.peek(1))) {
      tokens.accept("a", "an", "A", "An", "either", "Either");
    }
    if (tokens.peek(1).equals("of") && tokens.accept("instance", "Instance", "one", "One")) {
      tokens.next();
      return term();
    }
    TypePhrase term = primary();
    tokens.accept("instance", "instances", "object", "objects");
    if (term instanceof TypePhrase.Parenthesized) {
      tokens.accept("tuple", "tuples", "pair", "pairs");
    }
    return tokens.accept("subclass", "subclasses") ? named("type", List.of(term)) : term;
  }

  private TypePhrase primary() {
    String token = tokens.next();
    if (isName(token)) {
      return named(token, arguments());
    } else if (token.matches("'.*'|\".*\"")) {
      return new TypePhrase.Value(Types.literal(token.substring(1, token.length() - 1)));
    } else if (token.matches("-?[0-9]+")) {
      return new TypePhrase.Value(Types.literal(new BigInteger(token)));
    }
    return switch (token) {
      case "(" -> {
        List<TypePhrase> items = listUpTo(")");
        yield items.size() == 1 ? items.get(0) : new TypePhrase.Parenthesized(items);
      }
      case "[" -> new TypePhrase.Bracketed(listUpTo("]"));
      case "{" -> braced();
      case "..." -> new TypePhrase.Dots();
      default -> {
        isProse = true;
        yield new TypePhrase.Dots();
      }
    };
  }

  private List<TypePhrase> arguments() {
    String closer = CLOSERS.get(tokens.peek(0));
    if (closer != null) {
      tokens.next();
      return listUpTo(closer);
    } else if (tokens.accept("of", "mapping", "from")) {
      tokens.accept("from");
      TypePhrase first = term();
      return acceptArrow() ? List.of(first, term()) : List.of(first);
    }
    return List.of();
  }

  private List<TypePhrase> listUpTo(String closer) {
    if (tokens.accept(closer)) {
      return List.of();
    }
    List<TypePhrase> items = list();
    if (acceptArrow()) {
      items.add(union());
    }
    isProse |= !tokens.accept(closer);
    return items;
  }

  /** {@code {str: int}} is a dict, and {@code {'a', 'b'}} a choice. */
  private TypePhrase braced() {
    List<TypePhrase> items = list();
    TypePhrase phrase =
        acceptArrow() ? named("dict", List.of(either(items), union())) : either(items);
    isProse |= !tokens.accept("}");
    return phrase;
  }

  private boolean acceptArrow() {
    return tokens.accept("to", ":", "->", "=>");
  }

  private static boolean isName(String token) {
    return token.matches("\\.?[\\p{L}_].*");
  }

  private static TypePhrase named(String name, List<TypePhrase> arguments) {
    return new TypePhrase.Named(name, arguments);
  }

  private static TypePhrase either(List<TypePhrase> alternatives) {
    return alternatives.size() == 1 ? alternatives.get(0) : new TypePhrase.Either(alternatives);
  }
}
