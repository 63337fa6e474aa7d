package dev.stubtrace.checker;

import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.syntax.Stmt;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Maps a place in a stub to the definition that it is part of. */
final class EnclosingDefinitions {
  private EnclosingDefinitions() {}

  /** The innermost symbol with a declaration that covers the place. */
  static Optional<Symbol> around(Scope scope, Span place) {
    for (Symbol symbol : scope.symbols()) {
      for (Declaration declaration : symbol.declarations()) {
        if (declaration instanceof Declaration.OfClass type && type.node().span().contains(place)) {
          return around(type.body(), place).or(() -> Optional.of(symbol));
        } else if (header(declaration).contains(place)) {
          return Optional.of(symbol);
        }
      }
    }
    return Optional.empty();
  }

  /** A declaration with its decorators, and without the body of a class. */
  static Span header(Declaration declaration) {
    if (declaration instanceof Declaration.OfFunction function) {
      return decorated(function.node().decorators(), function.node().span());
    } else if (declaration instanceof Declaration.OfClass type) {
      Stmt.ClassDef node = type.node();
      int end =
          Stream.<Node>concat(node.bases().stream(), node.keywords().stream())
              .mapToInt(part -> part.span().end())
              .max()
              .orElse(node.nameSpan().end());
      return decorated(node.decorators(), new Span(node.span().start(), end));
    } else if (declaration instanceof Declaration.OfVariable variable) {
      return variable.statement().span();
    } else if (declaration instanceof Declaration.OfTypeAlias alias) {
      return alias.node().span();
    }
    return declaration.nameSpan();
  }

  private static Span decorated(List<Expr> decorators, Span span) {
    return decorators.isEmpty() ? span : new Span(decorators.get(0).span().start(), span.end());
  }
}
