package dev.stubtrace.python.binding;

import dev.stubtrace.python.syntax.BinaryOperator;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.syntax.Stmt;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which names a module offers to others: its {@code __all__}, and the rules for stubs. */
public final class Exports {
  private static final String ALL = "__all__";

  private final Names names;
  private final Memo<ModuleScope, Optional<Set<String>>> lists =
      new Memo<>(this::readAll, module -> Optional.empty());
  private final Memo<ModuleScope, Set<String>> starred =
      new Memo<>(this::readStarred, module -> Set.of());

  Exports(Names names) {
    this.names = names;
  }

  /**
   * The names in {@code __all__}, in order; empty if there is none, or if only a run could tell.
   */
  public Optional<Set<String>> all(ModuleScope module) {
    return lists.get(module);
  }

  /** The names that {@code from module import *} brings. */
  public Set<String> starNames(ModuleScope module) {
    return starred.get(module);
  }

  /** Whether others may use a symbol of a module. A stub keeps its plain imports to itself. */
  public boolean isVisible(Symbol symbol) {
    ModuleScope module = symbol.scope().module();
    return !module.isStub()
        || symbol.declarations().stream()
            .anyMatch(one -> !(one instanceof Declaration.OfImport from) || from.isReExport())
        || all(module).filter(all -> all.contains(symbol.name().qualname())).isPresent();
  }

  private Set<String> readStarred(ModuleScope start) {
    Set<String> found = new LinkedHashSet<>();
    Set<ModuleScope> seen = new HashSet<>(List.of(start));
    Deque<ModuleScope> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      ModuleScope module = pending.remove();
      Optional<Set<String>> listed = all(module);
      if (listed.isPresent()) {
        found.addAll(listed.get());
        continue;
      }
      module.symbols().stream()
          .filter(this::isVisible)
          .map(symbol -> symbol.name().qualname())
          .filter(name -> !name.startsWith("_"))
          .forEach(found::add);
      for (String source : module.starImports()) {
        names.imported(module, source).filter(seen::add).ifPresent(pending::add);
      }
    }
    return Collections.unmodifiableSet(found);
  }

  private Optional<Set<String>> readAll(ModuleScope module) {
    Optional<Symbol> symbol = module.symbol(ALL);
    if (symbol.isEmpty()) {
      return Optional.empty();
    }
    Set<String> listed = new LinkedHashSet<>();
    boolean understood = false;
    if (symbol.get().declarations().get(0) instanceof Declaration.OfImport from) {
      understood =
          names.imported(module, from.module()).flatMap(this::all).map(listed::addAll).isPresent();
    }
    for (Stmt statement : module.statements()) {
      Expr value = assignedToAll(statement);
      if (value != null) {
        Set<String> assigned = new LinkedHashSet<>();
        understood = collect(module, value, listed, assigned);
        listed = assigned;
      } else {
        understood &= change(module, statement, listed);
      }
    }
    return understood && !isChangedByFunction(module)
        ? Optional.of(Collections.unmodifiableSet(listed))
        : Optional.empty();
  }

  private static @Nullable Expr assignedToAll(Stmt statement) {
    if (statement instanceof Stmt.Assign assign
        && assign.targets().stream().anyMatch(Exports::isAll)) {
      return assign.value();
    }
    return statement instanceof Stmt.AnnAssign assign && isAll(assign.target())
        ? assign.value()
        : null;
  }

  /** Applies a statement that extends or shortens the list; false if it is not understood. */
  private boolean change(ModuleScope module, Stmt statement, Set<String> listed) {
    if (statement instanceof Stmt.AugAssign assign && isAll(assign.target())) {
      return collect(module, assign.value(), Set.of(), listed);
    }
    if (statement instanceof Stmt.ExprStmt line
        && line.value() instanceof Expr.Call call
        && call.args().size() == 1
        && call.func() instanceof Expr.Attribute method
        && isAll(method.value())) {
      Expr argument = call.args().get(0);
      return switch (method.attr()) {
        case "append" -> Constants.text(argument).map(listed::add).isPresent();
        case "remove" -> Constants.text(argument).map(listed::remove).isPresent();
        default -> collect(module, argument, Set.of(), listed);
      };
    }
    return true;
  }

  private boolean collect(ModuleScope module, Expr value, Set<String> earlier, Set<String> into) {
    if (value instanceof Expr.BinOp sum && sum.op() == BinaryOperator.ADD) {
      return collect(module, sum.left(), earlier, into)
          && collect(module, sum.right(), earlier, into);
    } else if (value instanceof Expr.Starred spread) {
      return collect(module, spread.value(), earlier, into);
    } else if (isAll(value)) {
      into.addAll(earlier);
      return true;
    } else if (value instanceof Expr.Attribute other && other.attr().equals(ALL)) {
      Optional<ModuleScope> source = names.resolve(module, other.value()).flatMap(Symbol::asModule);
      return source.flatMap(this::all).map(into::addAll).isPresent();
    }
    Optional<List<Expr>> items = Constants.items(value);
    if (items.isPresent()) {
      return items.get().stream().allMatch(item -> collect(module, item, earlier, into));
    }
    return Constants.text(value).map(into::add).isPresent();
  }

  private static boolean isAll(Expr expression) {
    return expression instanceof Expr.Name name && name.id().equals(ALL);
  }

  /** As by a decorator that exports what it is given. */
  private static boolean isChangedByFunction(ModuleScope module) {
    return !module.isStub()
        && module.statements().stream()
            .filter(Stmt.FunctionDef.class::isInstance)
            .anyMatch(Exports::extendsAll);
  }

  private static boolean extendsAll(Node node) {
    return (node instanceof Expr.Attribute method
            && isAll(method.value())
            && Set.of("append", "extend", "insert").contains(method.attr()))
        || (node instanceof Stmt.AugAssign assign && isAll(assign.target()))
        || node.children().stream().anyMatch(Exports::extendsAll);
  }
}
