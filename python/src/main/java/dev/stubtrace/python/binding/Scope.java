package dev.stubtrace.python.binding;

import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.QualifiedName;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The names of a module or a class body. It no longer changes once its module is loaded. */
public abstract sealed class Scope permits ModuleScope, ClassScope {
  private final QualifiedName name;
  private final Map<String, Symbol> symbols = new LinkedHashMap<>();
  private final List<Stmt> statements = new ArrayList<>();

  Scope(QualifiedName name) {
    this.name = name;
  }

  /** For a module, the qualname is empty. */
  public QualifiedName name() {
    return name;
  }

  public abstract ModuleScope module();

  /** A name that this scope itself declares. An import is not followed. */
  public Optional<Symbol> symbol(String simpleName) {
    return Optional.ofNullable(symbols.get(simpleName));
  }

  /** In the order of their first declarations. */
  public Collection<Symbol> symbols() {
    return Collections.unmodifiableCollection(symbols.values());
  }

  /** The reachable statements in source order; a compound one is followed by those inside it. */
  public List<Stmt> statements() {
    return Collections.unmodifiableList(statements);
  }

  void declare(String simpleName, Declaration declaration, boolean inHandler) {
    symbols
        .computeIfAbsent(simpleName, key -> new Symbol(name.member(key), this))
        .declare(declaration, inHandler);
  }

  void reach(Stmt statement) {
    statements.add(statement);
  }

  @Override
  public String toString() {
    return name.toString();
  }
}
