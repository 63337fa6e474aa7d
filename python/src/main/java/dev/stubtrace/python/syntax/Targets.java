package dev.stubtrace.python.syntax;

import dev.stubtrace.python.syntax.Expr.Context;
import java.util.List;

/** Turns an expression that was read as a value into the target of an assignment or a deletion. */
final class Targets {
  private Targets() {}

  static Expr store(Tokens tokens, Expr target) {
    return convert(tokens, target, Context.STORE);
  }

  static Expr delete(Tokens tokens, Expr target) {
    return convert(tokens, target, Context.DEL);
  }

  /** The target of an annotated or an augmented assignment, which cannot unpack. */
  static Expr single(Tokens tokens, Expr target) {
    if (target instanceof Expr.Tuple
        || target instanceof Expr.ListDisplay
        || target instanceof Expr.Starred) {
      throw tokens.errorAt(target, "this kind of assignment takes a single target");
    }
    return store(tokens, target);
  }

  private static Expr convert(Tokens tokens, Expr target, Context ctx) {
    Span span = target.span();
    if (target instanceof Expr.Name name) {
      return new Expr.Name(span, name.id(), ctx);
    } else if (target instanceof Expr.Attribute attribute) {
      return new Expr.Attribute(span, attribute.value(), attribute.attr(), ctx);
    } else if (target instanceof Expr.Subscript subscript) {
      return new Expr.Subscript(span, subscript.value(), subscript.slice(), ctx);
    } else if (target instanceof Expr.Tuple tuple) {
      return new Expr.Tuple(span, convertAll(tokens, tuple.elts(), ctx), ctx);
    } else if (target instanceof Expr.ListDisplay list) {
      return new Expr.ListDisplay(span, convertAll(tokens, list.elts(), ctx), ctx);
    } else if (target instanceof Expr.Starred starred && ctx == Context.STORE) {
      return new Expr.Starred(span, convert(tokens, starred.value(), ctx), ctx);
    } else if (tokens.isPython2()
        && target instanceof Expr.Constant constant
        && constant.value() instanceof Literal.Bool bool) {
      return new Expr.Name(span, bool.value() ? "True" : "False", ctx);
    }
    throw tokens.errorAt(
        target, "cannot " + (ctx == Context.DEL ? "delete" : "assign to") + " this expression");
  }

  private static List<Expr> convertAll(Tokens tokens, List<Expr> targets, Context ctx) {
    return targets.stream().map(target -> convert(tokens, target, ctx)).toList();
  }
}
