package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Records;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.declared.LiteralValues;
import dev.stubtrace.python.syntax.Comprehension;
import dev.stubtrace.python.syntax.DictEntry;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Gives each expression its type. */
final class Expressions {
  /** A longer tuple is a table, and not a record. */
  private static final int MAX_RECORD_LENGTH = 8;

  private final Frame frame;

  Expressions(Frame frame) {
    this.frame = frame;
  }

  Type evaluate(Expr expression) {
    if (expression instanceof Expr.Name name) {
      return frame.variables.read(name.id());
    } else if (expression instanceof Expr.Constant constant) {
      Type type = LiteralValues.typeOf(constant.value());
      return frame.scope.module().isPython2() ? Python2Results.ofValue(type) : type;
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
    return collection(expression).orElseGet(() -> other(expression));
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

  /** Evaluates something inside the clauses of a comprehension. */
  <T> T within(List<Comprehension> clauses, Supplier<T> inner) {
    Environment before = frame.environment;
    for (Comprehension clause : clauses) {
      Type item = frame.containers.itemOf(evaluate(clause.iter()), clause.isAsync());
      frame.assignments.bindLocally(clause.target(), item);
      for (Expr condition : clause.ifs()) {
        Environment passed = frame.conditions.test(condition).whenTrue();
        frame.environment = passed.isReachable() ? passed : frame.environment;
      }
    }
    T result = inner.get();
    frame.environment = before;
    return result;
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

  private Optional<Type> collection(Expr expression) {
    Type type = null;
    if (expression instanceof Expr.Tuple tuple) {
      type = tuple(tuple.elts());
    } else if (expression instanceof Expr.ListDisplay list) {
      type = Types.list(items(list.elts()));
    } else if (expression instanceof Expr.SetDisplay set) {
      type = Types.set(items(set.elts()));
    } else if (expression instanceof Expr.Dict dict) {
      type = dict(dict);
    } else if (expression instanceof Expr.ListComp each) {
      type = Types.list(within(each.generators(), () -> item(each.elt())));
    } else if (expression instanceof Expr.SetComp each) {
      type = Types.set(within(each.generators(), () -> item(each.elt())));
    } else if (expression instanceof Expr.GeneratorExp each) {
      String kind = each.generators().get(0).isAsync() ? "AsyncIterator" : "Iterator";
      type = Types.typing(kind, within(each.generators(), () -> item(each.elt())));
    } else if (expression instanceof Expr.DictComp each) {
      type = within(each.generators(), () -> Types.dict(item(each.key()), item(each.value())));
    }
    return Optional.ofNullable(type);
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
          : Probe.of(frame.routine, Probe.SENT).standingFor(Types.UNKNOWN);
    } else if (expression instanceof Expr.YieldFrom delegation) {
      Type source = evaluate(delegation.value());
      frame.exits.yielded(frame.containers.itemOf(source, false));
      return frame
          .algebra
          .classes()
          .asAncestor(source, QualifiedName.typing("Generator"))
          .map(generator -> generator.argument(2))
          .orElse(Types.UNKNOWN);
    }
    evaluateChildren(expression);
    if (expression instanceof Expr.Slice) {
      return Types.builtin("slice");
    }
    boolean isText = expression instanceof Expr.JoinedStr || expression instanceof Expr.Repr;
    return isText ? Types.STR : Types.UNKNOWN;
  }

  private Type tuple(List<Expr> elements) {
    if (elements.isEmpty()
        || elements.size() > MAX_RECORD_LENGTH
        || elements.stream().anyMatch(Expr.Starred.class::isInstance)) {
      return Types.variadicTuple(items(elements));
    }
    return Types.tuple(elements.stream().map(this::item).toList());
  }

  private Type items(List<Expr> elements) {
    return frame.algebra.join(elements.stream().map(this::item).toList());
  }

  private Type item(Expr element) {
    Type type =
        element instanceof Expr.Starred starred
            ? frame.containers.itemOf(evaluate(starred.value()), false)
            : evaluate(element);
    return type instanceof Type.Never ? Types.UNKNOWN : Types.widenLiterals(type);
  }

  private Type dict(Expr.Dict dict) {
    Map<String, Type.TypedDict.Field> fields = new LinkedHashMap<>();
    List<Type> keys = new ArrayList<>();
    List<Type> values = new ArrayList<>();
    for (DictEntry entry : dict.entries()) {
      Type value = item(entry.value());
      if (entry.key() == null) {
        frame.note(value, new Need.Expected(Types.typing("Mapping")));
        keys.add(frame.algebra.parts().at(value, Step.ITEM));
        values.add(frame.algebra.parts().at(value, Step.VALUE));
      } else {
        keys.add(item(entry.key()));
        values.add(value);
        Constants.text(entry.key())
            .ifPresent(key -> fields.put(key, new Type.TypedDict.Field(key, value, true)));
      }
    }
    return !fields.isEmpty() && fields.size() == dict.entries().size()
        ? new Type.TypedDict(Records.BUILT, List.copyOf(fields.values()))
        : Types.dict(frame.algebra.join(keys), frame.algebra.join(values));
  }
}
