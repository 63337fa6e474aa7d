package dev.stubtrace.python.semantic;

import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.declared.LiteralValues;
import dev.stubtrace.python.declared.Site;
import dev.stubtrace.python.syntax.DictEntry;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Keyword;
import dev.stubtrace.python.syntax.Literal;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;

/** Types the expressions that declarations hold: defaults, constants and decorators. */
final class Values {
  private final Program program;
  private final Site site;

  Values(Program program, Site site) {
    this.program = program;
    this.site = site;
  }

  Type typeOf(Expr value) {
    if (value instanceof Expr.Constant constant) {
      return Constants.isEllipsis(value) ? Types.UNKNOWN : LiteralValues.typeOf(constant.value());
    } else if (value instanceof Expr.UnaryOp sign
        && sign.operand() instanceof Expr.Constant number
        && number.value() instanceof Literal.Real) {
      return Types.FLOAT;
    } else if (value instanceof Expr.Name) {
      return site.resolve(value).map(program::typeOf).orElse(Types.UNKNOWN);
    } else if (value instanceof Expr.Attribute attribute) {
      return program
          .member(typeOf(attribute.value()), attribute.attr())
          .map(Member::type)
          .orElse(Types.UNKNOWN);
    } else if (value instanceof Expr.Call call) {
      return call(call).resultOrUnknown();
    }
    return LiteralValues.of(value).orElseGet(() -> display(value));
  }

  CallResult call(Expr.Call call) {
    return program.call(typeOf(call.func()), arguments(call));
  }

  private Type display(Expr value) {
    if (value instanceof Expr.Tuple tuple) {
      return tuple.elts().stream().anyMatch(Expr.Starred.class::isInstance)
          ? Types.variadicTuple(Types.UNKNOWN)
          : Types.tuple(tuple.elts().stream().map(this::typeOf).toList());
    } else if (value instanceof Expr.ListDisplay list) {
      return Types.list(itemType(list.elts()));
    } else if (value instanceof Expr.SetDisplay set) {
      return Types.set(itemType(set.elts()));
    } else if (value instanceof Expr.Dict dict
        && dict.entries().stream().allMatch(entry -> entry.key() != null)) {
      return Types.dict(
          itemType(dict.entries().stream().map(DictEntry::key).toList()),
          itemType(dict.entries().stream().map(DictEntry::value).toList()));
    }
    return Types.UNKNOWN;
  }

  private Type itemType(List<Expr> items) {
    return items.isEmpty()
        ? Types.UNKNOWN
        : Types.widenLiterals(Types.union(items.stream().map(this::typeOf).toList()));
  }

  private List<Argument> arguments(Expr.Call call) {
    List<Argument> arguments = new ArrayList<>();
    for (Expr argument : call.args()) {
      arguments.add(
          argument instanceof Expr.Starred star
              ? Argument.star(typeOf(star.value()))
              : Argument.positional(typeOf(argument)));
    }
    for (Keyword keyword : call.keywords()) {
      arguments.add(
          keyword.arg() == null
              ? Argument.doubleStar(typeOf(keyword.value()))
              : Argument.keyword(keyword.arg(), typeOf(keyword.value())));
    }
    return arguments;
  }
}
