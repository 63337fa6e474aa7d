package dev.stubtrace.python.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. */
public sealed interface Stmt extends Node {
  /**
   * A function. Its span starts at {@code def} or {@code async}, after the decorators.
   *
   * @param parentheses the parameter list with both of its parentheses
   * @param colon the offset of the colon that ends the header
   */
  record FunctionDef(
      Span span,
      List<Expr> decorators,
      boolean isAsync,
      String name,
      Span nameSpan,
      List<TypeParam> typeParams,
      List<ParameterNode> parameters,
      Span parentheses,
      @Nullable Expr returns,
      int colon,
      List<Stmt> body)
      implements Stmt {
    @Override
    public List<Node> children() {
      return NodeChildren.of(decorators, typeParams, parameters, returns, body);
    }
  }

  /** A class. Its span starts at {@code class}, after the decorators. */
  record ClassDef(
      Span span,
      List<Expr> decorators,
      String name,
      Span nameSpan,
      List<TypeParam> typeParams,
      List<Expr> bases,
      List<Keyword> keywords,
      List<Stmt> body)
      implements Stmt {
    @Override
    public List<Node> children() {
      return NodeChildren.sorted(decorators, typeParams, bases, keywords, body);
    }
  }

  record Return(Span span, @Nullable Expr value) implements Stmt {
    @Override
    public List<Node> children() {
      return NodeChildren.of(value);
    }
  }

  record Delete(Span span, List<Expr> targets) implements Stmt {
    @Override
    public List<Node> children() {
      return NodeChildren.of(targets);
    }
  }

  record Assign(Span span, List<Expr> targets, Expr value) implements Stmt {
    @Override
    public List<Node> children() {
      return NodeChildren.of(targets, value);
    }
  }

  record AugAssign(Span span, Expr target, BinaryOperator op, Expr value) implements Stmt {
    @Override
    public List<Node> children() {
      return NodeChildren.of(target, value);
    }
  }

  record AnnAssign(Span span, Expr target, Expr annotation, @Nullable Expr value) implements Stmt {
    @Override
    public List<Node> children() {
      return NodeChildren.of(target, annotation, value);
    }
  }

  record TypeAlias(Span span, Expr.Name name, List<TypeParam> typeParams, Expr value)
      implements Stmt {
    @Override
    public List<Node> children() {
      return NodeChildren.of(name, typeParams, value);
    }
  }

  record For(Span span, boolean isAsync, Expr target, Expr iter, List<Stmt> body, List<Stmt> orelse)
      implements Stmt {
    @Override
    public List<Node> children() {
      return NodeChildren.of(target, iter, body, orelse);
    }
  }

  record While(Span span, Expr test, List<Stmt> body, List<Stmt> orelse) implements Stmt {
    @Override
    public List<Node> children() {
      return NodeChildren.of(test, body, orelse);
    }
  }

  /** An {@code elif} is an {@code If} alone in {@code orelse}. */
  record If(Span span, Expr test, List<Stmt> body, List<Stmt> orelse) implements Stmt {
    @Override
    public List<Node> children() {
      return NodeChildren.of(test, body, orelse);
    }
  }

  record With(Span span, boolean isAsync, List<WithItem> items, List<Stmt> body) implements Stmt {
    @Override
    public List<Node> children() {
      return NodeChildren.of(items, body);
    }
  }

  record Match(Span span, Expr subject, List<MatchCase> cases) implements Stmt {
    @Override
    public List<Node> children() {
      return NodeChildren.of(subject, cases);
    }
  }

  /** {@code legacyArgs} holds the value and the traceback of Python 2's {@code raise E, v, tb}. */
  record Raise(Span span, @Nullable Expr exc, @Nullable Expr cause, List<Expr> legacyArgs)
      implements Stmt {
    @Override
    public List<Node> children() {
      return NodeChildren.of(exc, cause, legacyArgs);
    }
  }

  record Try(
      Span span,
      List<Stmt> body,
      List<ExceptHandler> handlers,
      List<Stmt> orelse,
      List<Stmt> finalbody,
      boolean isStar)
      implements Stmt {
    @Override
    public List<Node> children() {
      return NodeChildren.of(body, handlers, orelse, finalbody);
    }
  }

  record Assert(Span span, Expr test, @Nullable Expr msg) implements Stmt {
    @Override
    public List<Node> children() {
      return NodeChildren.of(test, msg);
    }
  }

  record Import(Span span, List<Alias> names) implements Stmt {
    @Override
    public List<Node> children() {
      return NodeChildren.of(names);
    }
  }

  /** {@code level} counts the leading dots; {@code from . import x} has no module. */
  record ImportFrom(Span span, @Nullable String module, List<Alias> names, int level)
      implements Stmt {
    @Override
    public List<Node> children() {
      return NodeChildren.of(names);
    }
  }

  record Global(Span span, List<String> names) implements Stmt {}

  record Nonlocal(Span span, List<String> names) implements Stmt {}

  /** CPython's {@code Expr}. */
  record ExprStmt(Span span, Expr value) implements Stmt {
    @Override
    public List<Node> children() {
      return NodeChildren.of(value);
    }
  }

  record Pass(Span span) implements Stmt {}

  record Break(Span span) implements Stmt {}

  record Continue(Span span) implements Stmt {}

  /** Python 2's print statement. */
  record Print(Span span, @Nullable Expr dest, List<Expr> values, boolean newline) implements Stmt {
    @Override
    public List<Node> children() {
      return NodeChildren.of(dest, values);
    }
  }

  /** Python 2's exec statement. */
  record Exec(Span span, Expr body, @Nullable Expr globals, @Nullable Expr locals) implements Stmt {
    @Override
    public List<Node> children() {
      return NodeChildren.of(body, globals, locals);
    }
  }
}
