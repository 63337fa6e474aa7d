package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.python.declared.LiteralValues;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gives each expression its type. */
final class Expressions {
  private final Frame frame;

  Expressions(Frame frame) {
    this.frame = frame;
  }

  Type evaluate(Expr expression) {
    if (expression instanceof Expr.Name name) {
      return frame.variables.read(name.id());
    } else if (expression instanceof Expr.Constant constant) {
      Type type = LiteralValues.typeOf(constant.value());
      return frame.isPython2() ? Python2Results.ofValue(type) : type;
    } else if (expression instanceof Expr.Attribute attribute) {
      return frame.attributes.evaluate(attribute);
    } else if (expression instanceof Expr.Call call) {
      return frame.calls.evaluate(call);
    } else if (expression instanceof Expr.Subscript subscript) {
      return frame.containers.subscript(subscript);
    } else if (expression instanceof Expr.BinOp operation) {
      return frame.operators.binary(
          evaluate(operation.left()), operation.op(), evaluate(operation.right()));
    } else if (expression instanceof Expr.UnaryOp operation) {
      return frame.operators.unary(operation);
    } else if (expression instanceof Expr.BoolOp || expression instanceof Expr.Compare) {
      return frame.conditions.split(expression).type();
    } else if (expression instanceof Expr.IfExp choice) {
      return choice(choice);
    } else if (expression instanceof Expr.NamedExpr named) {
      Type value = evaluate(named.value());
      frame.assignments.assign(named.target(), value, named.value());
      return value;
    }
    return frame.displays.evaluate(expression).orElseGet(() -> other(expression));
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
          .forEach(other -> frame.note(option, new Need.Alongside(other)));
    }
    return frame.algebra.join(options);
  }

  private Type choice(Expr.IfExp choice) {
    Conditions.Branches branches = frame.conditions.test(choice.test());
    List<Type> options = new ArrayList<>();
    Environment after = side(branches.whenTrue(), choice.body(), options);
    side(branches.whenFalse(), choice.orelse(), options);
    frame.merge(after);
    return options.size() == 1 ? options.get(0) : either(options);
  }

  private Environment side(Environment start, Expr value, List<Type> options) {
    frame.environment = start;
    if (start.isReachable()) {
      options.add(evaluate(value));
    }
    return frame.environment;
  }

  private Type other(Expr expression) {
    if (expression instanceof Expr.Lambda lambda) {
      return frame.definitions.function(lambda);
    } else if (expression instanceof Expr.Await await) {
      return frame.containers.awaited(evaluate(await.value()));
    } else if (expression instanceof Expr.Yield pause) {
      frame.exits.yielded(pause.value() == null ? Types.NONE : evaluate(pause.value()));
      return frame.routine == null
          ? Types.UNKNOWN
          : Probe.of(new Slot.OfSent(frame.routine)).standingFor(Types.UNKNOWN);
    } else if (expression instanceof Expr.YieldFrom delegation) {
      return yieldFrom(evaluate(delegation.value()));
    }
    evaluateChildren(expression);
    if (expression instanceof Expr.Slice) {
      return Types.builtin("slice");
    }
    boolean isText = expression instanceof Expr.JoinedStr || expression instanceof Expr.Repr;
    return isText ? Types.STR : Types.UNKNOWN;
  }

  private Type yieldFrom(Type source) {
    frame.exits.yielded(frame.containers.itemOf(source, false));
    Optional<Type.Instance> generator =
        frame.classes.asAncestor(source, QualifiedName.typing("Generator"));
    return generator.map(view -> view.argument(2)).orElse(Types.UNKNOWN);
  }
}
