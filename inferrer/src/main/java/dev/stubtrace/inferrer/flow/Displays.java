package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.syntax.BoundNames;
import dev.stubtrace.python.syntax.Comprehension;
import dev.stubtrace.python.syntax.DictEntry;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Gives a type to the tuples, lists, sets and dicts that are written out, and to comprehensions.
 */
record Displays(Frame frame) {
  /** A longer tuple is a table, and not a record. */
  private static final int MAX_RECORD_LENGTH = 8;

  /** What a comprehension makes of one element. */
  Type items(List<Comprehension> clauses, Expr element) {
    return within(clauses, () -> item(element));
  }

  Type dict(Expr.DictComp each) {
    return within(each.generators(), () -> Types.dict(item(each.key()), item(each.value())));
  }

  Type generator(Expr.GeneratorExp each) {
    boolean isAsync = each.generators().stream().anyMatch(Comprehension::isAsync);
    return Types.typing(
        isAsync ? "AsyncIterator" : "Iterator", items(each.generators(), each.elt()));
  }

  /** Evaluates something inside the clauses of a comprehension, whose targets only it sees. */
  <T> T within(List<Comprehension> clauses, Supplier<T> inner) {
    Environment before = frame.state.now();
    for (Comprehension clause : clauses) {
      Type iterable = frame.expressions.evaluate(clause.iter());
      frame.assignments.bindLocally(
          clause.target(), frame.containers.itemOf(iterable, clause.isAsync()));
      for (Expr condition : clause.ifs()) {
        Environment passed = frame.conditions.test(condition).whenTrue();
        frame.state.merge(passed.isReachable() ? passed : frame.state.now());
      }
    }
    T result = inner.get();
    for (Comprehension clause : clauses) {
      for (String target : BoundNames.of(List.of(clause.target())).all()) {
        frame.state.unbind(new Reference.Name(target));
      }
    }
    frame.state.merge(before, frame.state.now());
    return result;
  }

  Type tuple(List<Expr> elements) {
    if (elements.isEmpty()
        || elements.size() > MAX_RECORD_LENGTH
        || elements.stream().anyMatch(Expr.Starred.class::isInstance)) {
      return Types.variadicTuple(items(elements));
    }
    return Types.tuple(itemsOf(elements));
  }

  Type dict(Expr.Dict dict) {
    Map<String, Type.Keyed.Field> fields = new LinkedHashMap<>();
    List<Type> keys = new ArrayList<>();
    List<Type> values = new ArrayList<>();
    for (DictEntry entry : dict.entries()) {
      Type value = item(entry.value());
      if (entry.key() == null) {
        frame.note(value, new Constraint.Expected(Types.typing("Mapping")));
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

  Type items(List<Expr> elements) {
    return frame.algebra.join(itemsOf(elements));
  }

  private List<Type> itemsOf(List<Expr> elements) {
    List<Type> items = elements.stream().map(this::item).toList();
    if (elements.size() == 1 && elements.get(0) instanceof Expr.Name) {
      frame.note(items.get(0), new Constraint.Wrapped());
    }
    return items;
  }

  private Type item(Expr element) {
    Type type = frame.expressions.evaluate(element);
    return type instanceof Type.Never ? Types.UNKNOWN : Types.widenLiterals(type);
  }
}
