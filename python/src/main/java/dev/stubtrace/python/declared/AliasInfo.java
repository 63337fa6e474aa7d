package dev.stubtrace.python.declared;

import dev.stubtrace.python.binding.Lazy;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A type alias. Its value is read on demand, so it may mention the alias itself. */
public final class AliasInfo {
  private final Symbol symbol;
  private final Expr value;
  private final Lazy<TypeParameters> parameters;
  private final Lazy<Type> body;

  AliasInfo(Site outer, Symbol symbol, Expr value, Supplier<TypeParameters> parameters) {
    this.symbol = symbol;
    this.value = value;
    this.parameters = new Lazy<>(parameters, () -> new TypeParameters(outer, List.of()));
    this.body = new Lazy<>(() -> parameters().site().type(value), () -> Types.UNKNOWN);
  }

  public QualifiedName name() {
    return symbol.name();
  }

  public Expr value() {
    return value;
  }

  public TypeParameters parameters() {
    return parameters.get();
  }

  /** What it stands for with these arguments, which may again be an alias. */
  public Type apply(List<Type> arguments) {
    return body.get().substitute(parameters().bindings(arguments));
  }

  /** What its value names, if that is just a name; such an alias takes that name's arguments. */
  Optional<Meaning> renamed() {
    return Optional.of(parameters().site().meaning(value))
        .filter(
            meaning ->
                meaning instanceof Meaning.OfClass
                    || meaning instanceof Meaning.OfForm
                    || meaning instanceof Meaning.OfAlias);
  }
}
