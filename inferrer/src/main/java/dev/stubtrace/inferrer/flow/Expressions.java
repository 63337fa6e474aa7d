package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.python.declared.LiteralValues;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Gives each expression its type. */
record Expressions(Frame frame) {
  static final Dispatch<Expr, BiFunction<Frame, Expr, Type>> KINDS =
      new Dispatch<>(
          on(Expr.Name.class, (frame, name) -> frame.variables.read(name.id())),
          on(Expr.Constant.class, (frame, constant) -> LiteralValues.typeOf(constant.value())),
          on(Expr.Attribute.class, (frame, attribute) -> frame.attributes.evaluate(attribute)),
          on(Expr.Subscript.class, (frame, subscript) -> frame.containers.subscript(subscript)),
          on(Expr.Call.class, (frame, call) -> frame.calls.evaluate(call)),
          on(Expr.BinOp.class, (frame, operation) -> frame.operators.binary(operation)),
          on(Expr.UnaryOp.class, (frame, operation) -> frame.operators.unary(operation)),
          on(Expr.BoolOp.class, (frame, chain) -> frame.conditions.valueOf(chain)),
          on(Expr.Compare.class, (frame, comparison) -> frame.conditions.valueOf(comparison)),
          on(Expr.IfExp.class, (frame, choice) -> frame.expressions.choice(choice)),
          on(Expr.NamedExpr.class, (frame, named) -> frame.assignments.named(named)),
          on(Expr.Lambda.class, (frame, lambda) -> frame.definitions.function(lambda)),
          on(Expr.Tuple.class, (frame, tuple) -> frame.displays.tuple(tuple.elts())),
          on(
              Expr.ListDisplay.class,
              (frame, list) -> Types.list(frame.displays.items(list.elts()))),
          on(
              Expr.SetDisplay.class,
              (frame, set) -> frame.containers.made(Types.set(frame.displays.items(set.elts())))),
          on(Expr.Dict.class, (frame, dict) -> frame.containers.made(frame.displays.dict(dict))),
          on(
              Expr.ListComp.class,
              (frame, each) -> Types.list(frame.displays.items(each.generators(), each.elt()))),
          on(
              Expr.SetComp.class,
              (frame, each) ->
                  frame.containers.made(
                      Types.set(frame.displays.items(each.generators(), each.elt())))),
          on(
              Expr.DictComp.class,
              (frame, each) -> frame.containers.made(frame.displays.dict(each))),
          on(Expr.GeneratorExp.class, (frame, each) -> frame.displays.generator(each)),
          on(
              Expr.Starred.class,
              (frame, starred) ->
                  frame.containers.itemOf(frame.expressions.evaluate(starred.value()), false)),
          on(
              Expr.Await.class,
              (frame, await) ->
                  frame.containers.awaited(frame.expressions.evaluate(await.value()))),
          on(Expr.Yield.class, (frame, pause) -> frame.exits.yieldValue(pause)),
          on(Expr.YieldFrom.class, (frame, delegation) -> frame.exits.yieldFrom(delegation)),
          always(Expr.Slice.class, Types.builtin("slice")),
          always(Expr.JoinedStr.class, Types.STR),
          on(Expr.FormattedValue.class, (frame, field) -> frame.expressions.interpolated(field)),
          always(Expr.Repr.class, Types.STR),
          always(Expr.TemplateStr.class, Types.instance("string.templatelib", "Template")));

  Type evaluate(Expr expression) {
    return KINDS.handlerOf(expression).apply(frame, expression);
  }

  void evaluateChildren(Node node) {
    for (Node child : node.children()) {
      if (child instanceof Expr expression) {
        evaluate(expression);
      }
    }
  }

  /** The type of a value that is any one of several, each of which stands in for the others. */
  Type either(List<Type> options) {
    for (Type option : options) {
      options.stream()
          .filter(other -> !other.equals(option))
          .forEach(other -> frame.note(option, new Constraint.Alongside(other)));
    }
    return frame.algebra.join(options);
  }

  private Type interpolated(Expr.FormattedValue field) {
    Type value = evaluate(field.value());
    if (field.formatSpec() != null) {
      frame.calls.method(
          value, "__format__", List.of(Argument.positional(evaluate(field.formatSpec()))), true);
    } else if (field.conversion() == null) {
      frame.note(value, new Constraint.Interpolated());
    }
    return Types.STR;
  }

  private Type choice(Expr.IfExp choice) {
    Conditions.Branches branches = frame.conditions.test(choice.test());
    List<Type> options = new ArrayList<>();
    frame.state.merge(
        frame.state.branch(branches.whenTrue(), () -> options.add(evaluate(choice.body()))),
        frame.state.branch(branches.whenFalse(), () -> options.add(evaluate(choice.orelse()))));
    return options.size() == 1 ? options.get(0) : either(options);
  }

  private static <E extends Expr>
      Map.Entry<Class<? extends Expr>, BiFunction<Frame, Expr, Type>> on(
          Class<E> kind, BiFunction<Frame, E, Type> handler) {
    return Map.entry(kind, (frame, expression) -> handler.apply(frame, kind.cast(expression)));
  }

  /** A kind whose type does not depend on its parts. */
  private static Map.Entry<Class<? extends Expr>, BiFunction<Frame, Expr, Type>> always(
      Class<? extends Expr> kind, Type type) {
    return on(
        kind,
        (frame, expression) -> {
          frame.expressions.evaluateChildren(expression);
          return type;
        });
  }
}
