package dev.stubtrace.checker;

import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.syntax.Stmt;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Maps a place in a stub to the definition that it is part of. */
final class EnclosingDefinitions {
  private record Definition(Symbol symbol, Declaration declaration) {}

  private final Scope module;
  private final IdentityHashMap<Scope, NavigableMap<Integer, Definition>> byStart =
      new IdentityHashMap<>();

  EnclosingDefinitions(Scope module) {
    this.module = module;
  }

  /** The innermost symbol with a declaration that covers the place. */
  Optional<Symbol> around(Span place) {
    return around(module, place);
  }

  private Optional<Symbol> around(Scope scope, Span place) {
    Map.Entry<Integer, Definition> nearest =
        byStart.computeIfAbsent(scope, EnclosingDefinitions::index).floorEntry(place.start());
    if (nearest == null) {
      return Optional.empty();
    }
    Definition found = nearest.getValue();
    if (found.declaration() instanceof Declaration.OfClass type
        && type.node().span().contains(place)) {
      return around(type.body(), place).or(() -> Optional.of(found.symbol()));
    }
    return header(found.declaration()).contains(place)
        ? Optional.of(found.symbol())
        : Optional.empty();
  }

  private static NavigableMap<Integer, Definition> index(Scope scope) {
    NavigableMap<Integer, Definition> index = new TreeMap<>();
    for (Symbol symbol : scope.symbols()) {
      for (Declaration declaration : symbol.declarations()) {
        index.putIfAbsent(header(declaration).start(), new Definition(symbol, declaration));
      }
    }
    return index;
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
