package dev.stubtrace.python.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression. */
public sealed interface Expr extends Node {
  /** Whether an expression is read, assigned to or deleted. */
  enum Context {
    LOAD,
    STORE,
    DEL
  }

  record Name(Span span, String id, Context ctx) implements Expr {}

  /** A literal. {@code True}, {@code False} and {@code None} are constants in Python 2 as well. */
  record Constant(Span span, Literal value) implements Expr {}

  record Attribute(Span span, Expr value, String attr, Context ctx) implements Expr {
    @Override
    public List<Node> children() {
      return NodeChildren.of(value);
    }
  }

  /** In {@code a[x, y]} the slice is a {@link Tuple}. */
  record Subscript(Span span, Expr value, Expr slice, Context ctx) implements Expr {
    @Override
    public List<Node> children() {
      return NodeChildren.of(value, slice);
    }
  }

  record Slice(Span span, @Nullable Expr lower, @Nullable Expr upper, @Nullable Expr step)
      implements Expr {
    @Override
    public List<Node> children() {
      return NodeChildren.of(lower, upper, step);
    }
  }

  record Starred(Span span, Expr value, Context ctx) implements Expr {
    @Override
    public List<Node> children() {
      return NodeChildren.of(value);
    }
  }

  record Call(Span span, Expr func, List<Expr> args, List<Keyword> keywords) implements Expr {
    @Override
    public List<Node> children() {
      return NodeChildren.sorted(func, args, keywords);
    }
  }

  record BoolOp(Span span, BoolOperator op, List<Expr> values) implements Expr {
    @Override
    public List<Node> children() {
      return NodeChildren.of(values);
    }
  }

  record BinOp(Span span, Expr left, BinaryOperator op, Expr right) implements Expr {
    @Override
    public List<Node> children() {
      return NodeChildren.of(left, right);
    }
  }

  record UnaryOp(Span span, UnaryOperator op, Expr operand) implements Expr {
    @Override
    public List<Node> children() {
      return NodeChildren.of(operand);
    }
  }

  record Compare(Span span, Expr left, List<CompareOperator> ops, List<Expr> comparators)
      implements Expr {
    @Override
    public List<Node> children() {
      return NodeChildren.of(left, comparators);
    }
  }

  record NamedExpr(Span span, Name target, Expr value) implements Expr {
    @Override
    public List<Node> children() {
      return NodeChildren.of(target, value);
    }
  }

  record IfExp(Span span, Expr test, Expr body, Expr orelse) implements Expr {
    @Override
    public List<Node> children() {
      return NodeChildren.of(body, test, orelse);
    }
  }

  record Lambda(Span span, List<ParameterNode> parameters, Expr body) implements Expr {
    @Override
    public List<Node> children() {
      return NodeChildren.of(parameters, body);
    }
  }

  /** Its span includes its own parentheses, if it has any. */
  record Tuple(Span span, List<Expr> elts, Context ctx) implements Expr {
    @Override
    public List<Node> children() {
      return NodeChildren.of(elts);
    }
  }

  /** CPython's {@code List}. */
  record ListDisplay(Span span, List<Expr> elts, Context ctx) implements Expr {
    @Override
    public List<Node> children() {
      return NodeChildren.of(elts);
    }
  }

  /** CPython's {@code Set}. */
  record SetDisplay(Span span, List<Expr> elts) implements Expr {
    @Override
    public List<Node> children() {
      return NodeChildren.of(elts);
    }
  }

  record Dict(Span span, List<DictEntry> entries) implements Expr {
    @Override
    public List<Node> children() {
      return NodeChildren.of(entries);
    }
  }

  record ListComp(Span span, Expr elt, List<Comprehension> generators) implements Expr {
    @Override
    public List<Node> children() {
      return NodeChildren.of(elt, generators);
    }
  }

  record SetComp(Span span, Expr elt, List<Comprehension> generators) implements Expr {
    @Override
    public List<Node> children() {
      return NodeChildren.of(elt, generators);
    }
  }

  record GeneratorExp(Span span, Expr elt, List<Comprehension> generators) implements Expr {
    @Override
    public List<Node> children() {
      return NodeChildren.of(elt, generators);
    }
  }

  record DictComp(Span span, Expr key, Expr value, List<Comprehension> generators) implements Expr {
    @Override
    public List<Node> children() {
      return NodeChildren.of(key, value, generators);
    }
  }

  record Await(Span span, Expr value) implements Expr {
    @Override
    public List<Node> children() {
      return NodeChildren.of(value);
    }
  }

  record Yield(Span span, @Nullable Expr value) implements Expr {
    @Override
    public List<Node> children() {
      return NodeChildren.of(value);
    }
  }

  record YieldFrom(Span span, Expr value) implements Expr {
    @Override
    public List<Node> children() {
      return NodeChildren.of(value);
    }
  }

  /** An f-string: constants and {@link FormattedValue}s. */
  record JoinedStr(Span span, List<Expr> values) implements Expr {
    @Override
    public List<Node> children() {
      return NodeChildren.of(values);
    }
  }

  /** A t-string: constants and {@link FormattedValue}s. */
  record TemplateStr(Span span, List<Expr> values) implements Expr {
    @Override
    public List<Node> children() {
      return NodeChildren.of(values);
    }
  }

  /** A field of an f-string or a t-string; the conversion is {@code s}, {@code r} or {@code a}. */
  record FormattedValue(
      Span span, Expr value, @Nullable Character conversion, @Nullable Expr formatSpec)
      implements Expr {
    @Override
    public List<Node> children() {
      return NodeChildren.of(value, formatSpec);
    }
  }

  /** Python 2's backquotes. */
  record Repr(Span span, Expr value) implements Expr {
    @Override
    public List<Node> children() {
      return NodeChildren.of(value);
    }
  }
}
