package dev.stubtrace.python.binding;

import dev.stubtrace.python.syntax.Span;
import java.util.Optional;

/** Which declaration a plain name sees from one place in a module or a class body. */
final class NameLookup {
  private NameLookup() {}

  static Optional<Symbol> lookUp(Names names, Scope scope, String name, Span place) {
    Optional<Symbol> own = scope.symbol(name).filter(symbol -> !symbol.isInstanceOnly());
    if (scope instanceof ClassScope body) {
      if (own.isPresent() && isInEffect(own.get(), place)) {
        return own.map(names::follow);
      }
      return names.global(body.module(), name).or(() -> own.map(names::follow));
    }
    if (own.isPresent() && isInside(own.get().declaration(), place)) {
      // In `class Parser(Parser)` or `range = range`, the name still has its earlier meaning.
      Declaration first = own.get().declarations().get(0);
      if (first instanceof Declaration.OfImport) {
        return Optional.of(names.follow(own.get().narrowedTo(first)));
      }
    }
    return names.global(scope.module(), name);
  }

  /** A stub may refer forward to a member of its class; running code cannot. */
  private static boolean isInEffect(Symbol symbol, Span place) {
    Declaration first = symbol.declarations().get(0);
    if (symbol.declarations().stream().anyMatch(one -> isInside(one, place))) {
      return false;
    } else if (first.nameSpan().start() < place.start()) {
      return symbol.scope().module().isStub()
          || !(first instanceof Declaration.OfVariable variable)
          || variable.value() != null;
    }
    return symbol.scope().module().isStub() && first instanceof Declaration.OfClass;
  }

  private static boolean isInside(Declaration declaration, Span place) {
    if (declaration instanceof Declaration.OfClass type) {
      return type.node().bases().stream().anyMatch(base -> base.span().contains(place));
    } else if (declaration instanceof Declaration.OfFunction function) {
      return function.node().span().contains(place);
    }
    return declaration instanceof Declaration.OfVariable variable
        && variable.statement().span().contains(place);
  }
}
