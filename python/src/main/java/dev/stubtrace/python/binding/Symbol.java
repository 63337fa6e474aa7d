package dev.stubtrace.python.binding;

import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.QualifiedName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A name in one scope, with its reachable declarations. Symbols are compared by identity. */
public final class Symbol {
  private final QualifiedName name;
  private final Scope scope;
  private final List<Declaration> declarations = new ArrayList<>(1);
  private @Nullable Declaration preferred;
  private int preferredRank;

  Symbol(QualifiedName name, Scope scope) {
    this.name = name;
    this.scope = scope;
  }

  /** For a module, the qualname is empty. */
  public QualifiedName name() {
    return name;
  }

  public Scope scope() {
    return scope;
  }

  /** In source order, with the assignments to {@code self.name} after the others. */
  public List<Declaration> declarations() {
    return Collections.unmodifiableList(declarations);
  }

  /**
   * The declaration that says most: an annotated variable, else the last one, but not one in an
   * {@code except} clause or a method if there is another, nor one that only reworks a class.
   */
  public Declaration declaration() {
    return preferred == null ? declarations.get(0) : preferred;
  }

  public Optional<ModuleScope> asModule() {
    return declaration() instanceof Declaration.OfModule module
        ? Optional.of(module.module())
        : Optional.empty();
  }

  /** After resolution, an import is left only where it leads nowhere. */
  public boolean isImport() {
    return declaration() instanceof Declaration.OfImport;
  }

  /** Whether only methods assign it, through {@code self}. */
  public boolean isInstanceOnly() {
    return declarations.get(0) instanceof Declaration.OfVariable first && first.method() != null;
  }

  void declare(Declaration declaration, boolean inHandler) {
    declarations.add(declaration);
    int rank = rank(declaration, inHandler);
    if (rank >= preferredRank) {
      preferred = declaration;
      preferredRank = rank;
    }
  }

  private int rank(Declaration declaration, boolean inHandler) {
    if (declaration instanceof Declaration.OfVariable variable) {
      boolean isVariable = preferred == null || preferred instanceof Declaration.OfVariable;
      if (variable.annotation() != null
          && !inHandler
          && (isVariable || variable.method() == null)) {
        return 3;
      } else if (variable.method() != null || decoratesClass(variable)) {
        return 0;
      }
    }
    return inHandler ? 1 : 2;
  }

  /**
   * {@code Point = dataclass(Point)} and {@code settings = settings()} do what a decorator would.
   */
  private boolean decoratesClass(Declaration.OfVariable variable) {
    return preferred instanceof Declaration.OfClass
        && variable.value() instanceof Expr.Call call
        && Stream.concat(Stream.of(call.func()), call.args().stream().limit(1))
            .anyMatch(one -> one instanceof Expr.Name used && used.id().equals(name.simpleName()));
  }

  /** The same name as only one of its declarations has it. */
  Symbol narrowedTo(Declaration declaration) {
    Symbol narrowed = new Symbol(name, scope);
    narrowed.declare(declaration, false);
    return narrowed;
  }

  @Override
  public String toString() {
    return name.toString();
  }
}
