package dev.stubtrace.stubgen.apply.readers;

import dev.stubtrace.python.binding.ClassScope;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.binding.Scope;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.syntax.Stmt;
import java.util.Optional;
import java.util.stream.Stream;

/** The statements behind symbols, and the scopes behind class statements. */
public final class DefiningStatements {
  private DefiningStatements() {}

  /** The {@code def} and {@code class} statements that bind a symbol. */
  static Stream<Stmt> of(Symbol symbol) {
    return symbol.declarations().stream()
        .flatMap(
            declaration ->
                declaration instanceof Declaration.OfClass type
                    ? Stream.<Stmt>of(type.node())
                    : declaration instanceof Declaration.OfFunction function
                        ? Stream.<Stmt>of(function.node())
                        : Stream.empty());
  }

  /** Empty for a class inside a function, or in a branch that the target never takes. */
  public static Optional<ClassScope> bodyOf(Scope parent, Stmt.ClassDef node) {
    return parent.symbol(node.name()).stream()
        .flatMap(symbol -> symbol.declarations().stream())
        .flatMap(
            declaration ->
                declaration instanceof Declaration.OfClass type
                        && type.nameSpan().equals(node.nameSpan())
                    ? Stream.of(type.body())
                    : Stream.empty())
        .findFirst();
  }
}
