package dev.stubtrace.python.binding;

import dev.stubtrace.python.syntax.Alias;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Span;
import dev.stubtrace.python.syntax.Stmt;
import org.jspecify.annotations.Nullable;

/** One place that gives a name its meaning. */
public sealed interface Declaration {
  /** Where the name is written. */
  Span nameSpan();

  record OfFunction(Stmt.FunctionDef node) implements Declaration {
    @Override
    public Span nameSpan() {
      return node.nameSpan();
    }
  }

  record OfClass(Stmt.ClassDef node, ClassScope body) implements Declaration {
    @Override
    public Span nameSpan() {
      return node.nameSpan();
    }
  }

  /**
   * An assignment, or any other statement that binds a variable.
   *
   * @param annotation written after a colon or in a type comment
   * @param value present where the whole value goes to this one name
   * @param method the method that assigns it, for {@code self.name}
   */
  record OfVariable(
      Stmt statement,
      Expr target,
      @Nullable Expr annotation,
      @Nullable Expr value,
      Stmt.@Nullable FunctionDef method)
      implements Declaration {
    @Override
    public Span nameSpan() {
      return target.span();
    }
  }

  record OfTypeAlias(Stmt.TypeAlias node) implements Declaration {
    @Override
    public Span nameSpan() {
      return node.name().span();
    }
  }

  /**
   * One name of an import statement.
   *
   * @param module absolute; for {@code import a.b} it is {@code a}, which the name stands for
   * @param member the name taken from the module, or null for the module itself
   */
  record OfImport(Stmt statement, Alias alias, String module, @Nullable String member)
      implements Declaration {
    @Override
    public Span nameSpan() {
      return alias.span();
    }

    /** Whether it has the form {@code x as x}, by which a stub passes a name on. */
    public boolean isReExport() {
      return alias.name().equals(alias.asname());
    }
  }

  /** A module, which an import can lead to. */
  record OfModule(ModuleScope module) implements Declaration {
    @Override
    public Span nameSpan() {
      return new Span(0, 0);
    }
  }
}
