package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.syntax.Comprehension;
import dev.stubtrace.python.syntax.DictEntry;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Gives a type to the tuples, lists, sets and dicts that are written out, and to comprehensions.
 */
final class Displays {
  /** A longer tuple is a table, and not a record. */
  private static final int MAX_RECORD_LENGTH = 8;

  private final Frame frame;

  Displays(Frame frame) {
    this.frame = frame;
  }

  /** Empty for any other expression. */
  Optional<Type> evaluate(Expr expression) {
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

  /** Evaluates something inside the clauses of a comprehension. */
  <T> T within(List<Comprehension> clauses, Supplier<T> inner) {
    Environment before = frame.environment;
    for (Comprehension clause : clauses) {
      Type iterable = frame.expressions.evaluate(clause.iter());
      Type item = frame.containers.itemOf(iterable, clause.isAsync());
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

  private Type tuple(List<Expr> elements) {
    if (elements.isEmpty()
        || elements.size() > MAX_RECORD_LENGTH
        || elements.stream().anyMatch(Expr.Starred.class::isInstance)) {
      return Types.variadicTuple(items(elements));
    }
    return Types.tuple(elements.stream().map(this::item).toList());
  }

  private Type dict(Expr.Dict dict) {
    Map<String, Type.Keyed.Field> fields = new LinkedHashMap<>();
    List<Type> keys = new ArrayList<>();
    List<Type> values = new ArrayList<>();
    for (DictEntry entry : dict.entries()) {
      Type value = item(entry.value());
      if (entry.key() == null) {
        frame.note(value, new Need.Expected(Types.typing("Mapping")));
        keys.add(frame.parts.at(value, Content.ITEM));
        values.add(frame.parts.at(value, Content.VALUE));
      } else {
        keys.add(item(entry.key()));
        values.add(value);
        Constants.text(entry.key())
            .ifPresent(key -> fields.put(key, new Type.Keyed.Field(key, value, true)));
      }
    }
    return !fields.isEmpty() && fields.size() == dict.entries().size()
        ? new Type.KnownKeys(Type.KnownKeys.Source.BUILT, List.copyOf(fields.values()))
        : Types.dict(frame.algebra.join(keys), frame.algebra.join(values));
  }

  private Type items(List<Expr> elements) {
    return frame.algebra.join(elements.stream().map(this::item).toList());
  }

  private Type item(Expr element) {
    Type type =
        element instanceof Expr.Starred starred
            ? frame.containers.itemOf(frame.expressions.evaluate(starred.value()), false)
            : frame.expressions.evaluate(element);
    return type instanceof Type.Never ? Types.UNKNOWN : Types.widenLiterals(type);
  }
}
