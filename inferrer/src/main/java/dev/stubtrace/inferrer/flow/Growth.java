package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Classes;
import dev.stubtrace.inferrer.algebra.Parts;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Records;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.fact.Flow;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Widens the type of a container by what is put into it, wherever the container is kept. */
final class Growth {
  private static final Set<String> ADD_LAST_ARGUMENT =
      Set.of("append", "appendleft", "add", "insert", "put", "put_nowait");
  private static final Set<String> ADD_ALL = Set.of("extend", "extendleft", "update");
  private static final Set<String> LOOKUPS = Set.of("setdefault", "get");
  private static final int MAX_DEPTH = 6;

  private final Frame frame;
  private int depth;

  Growth(Frame frame) {
    this.frame = frame;
  }

  /** Whether a call gives a value that its receiver goes on holding. */
  static boolean isLookup(Expr.Call call) {
    return call.func() instanceof Expr.Attribute method
        && LOOKUPS.contains(method.attr())
        && !call.args().isEmpty();
  }

  void afterCall(Expr.Attribute method, List<Argument> arguments) {
    if (arguments.isEmpty()) {
      return;
    }
    Argument last = arguments.get(arguments.size() - 1);
    Parts parts = frame.algebra.parts();
    if (last.kind() == Argument.Kind.KEYWORD && method.attr().equals("update")) {
      arguments.stream()
          .filter(one -> one.kind() == Argument.Kind.KEYWORD)
          .forEach(one -> put(method.value(), Types.literal(one.name()), one.type()));
    } else if (ADD_LAST_ARGUMENT.contains(method.attr())) {
      add(method.value(), last.type());
    } else if (ADD_ALL.contains(method.attr())) {
      grow(
          method.value(),
          Map.of(
              Step.ITEM,
              parts.at(last.type(), Step.ITEM),
              Step.VALUE,
              parts.at(last.type(), Step.VALUE)));
    } else if (method.attr().equals("setdefault") && arguments.size() == 2) {
      put(method.value(), arguments.get(0).type(), last.type());
    }
  }

  void add(Expr container, Type item) {
    grow(container, Map.of(Step.ITEM, item));
  }

  /** {@code container[key] = value}. */
  void put(Expr container, Type key, Type value) {
    Type current = frame.expressions.evaluate(container);
    boolean isRecord =
        current instanceof Type.TypedDict || current.equals(Types.dict(Types.NEVER, Types.NEVER));
    if (isRecord
        && key instanceof Type.Literal constant
        && constant.fallback().equals(Types.STR)
        && container instanceof Expr.Name name
        && frame.variables.isLocal(name.id())) {
      frame.environment =
          frame.environment.narrow(name.id(), withField(current, constant.value(), value));
    } else if (frame.algebra.classes().overlaps(Probe.erase(current), Types.typing("Mapping"))) {
      grow(container, Map.of(Step.ITEM, key, Step.VALUE, value));
    } else {
      add(container, value);
    }
  }

  private Type withField(Type record, String key, Type value) {
    Map<String, Type.TypedDict.Field> fields = new LinkedHashMap<>();
    if (record instanceof Type.TypedDict dict) {
      dict.fields().forEach(field -> fields.put(field.name(), field));
    }
    Type known = frame.algebra.parts().at(record, Step.field(key));
    fields.put(key, new Type.TypedDict.Field(key, frame.algebra.join(known, value), true));
    return new Type.TypedDict(Records.BUILT, List.copyOf(fields.values()));
  }

  private void grow(Expr container, Map<Step, Type> added) {
    Type current = frame.expressions.evaluate(container);
    List<Type> additions = new ArrayList<>();
    for (Type one : current.alternatives()) {
      Optional<Probe> probe = Probe.in(one);
      for (Step step : List.of(Step.ITEM, Step.VALUE)) {
        Type part = added.getOrDefault(step, Types.NEVER);
        probe.ifPresent(
            passed ->
                frame.note(
                    passed.child(step).standingFor(Types.UNKNOWN), new Need.Alongside(part)));
      }
      if (probe.isEmpty() && Classes.nominal(one).isPresent() && !(one instanceof Type.Tuple)) {
        Type generic = frame.containers.withArguments(Classes.nominal(one).orElseThrow());
        if (!frame.algebra.parts().partsOf(generic).isEmpty()) {
          additions.add(
              frame
                  .algebra
                  .parts()
                  .map(generic, (step, part) -> added.getOrDefault(step, Types.NEVER)));
        }
      }
    }
    if (!additions.isEmpty() && depth < MAX_DEPTH) {
      depth++;
      keep(container, current, frame.algebra.join(additions));
      depth--;
    }
  }

  /** Passes a container that holds just the additions on to the place that keeps the container. */
  private void keep(Expr place, Type current, Type additions) {
    Environment.keyOf(place)
        .ifPresent(
            key ->
                frame
                    .variables
                    .holderOf(key)
                    .ifPresent(
                        holder ->
                            holder.environment =
                                holder.environment.narrow(
                                    key, frame.algebra.join(current, additions))));
    if (place instanceof Expr.Name name) {
      keepInVariable(name.id(), additions);
    } else if (place instanceof Expr.Attribute attribute) {
      frame
          .attributes
          .slotsOf(frame.expressions.evaluate(attribute.value()), attribute.attr())
          .forEach(slot -> frame.flow(slot, additions, Flow.Kind.GROWTH));
    } else if (place instanceof Expr.IfExp choice) {
      Stream.of(choice.body(), choice.orelse())
          .forEach(side -> keep(side, frame.expressions.evaluate(side), additions));
    } else if (place instanceof Expr.Subscript item) {
      put(item.value(), frame.expressions.evaluate(item.slice()), additions);
    } else if (place instanceof Expr.Call call && isLookup(call)) {
      put(
          ((Expr.Attribute) call.func()).value(),
          frame.expressions.evaluate(call.args().get(0)),
          additions);
    }
  }

  private void keepInVariable(String name, Type additions) {
    Optional<Environment.Local> local =
        frame.variables.local(name).filter(any -> frame.routine != null);
    if (local.isEmpty()) {
      frame
          .variables
          .symbolNamed(name)
          .flatMap(frame.variables::slotOf)
          .ifPresent(slot -> frame.flow(slot, additions, Flow.Kind.GROWTH));
    } else if (depth < MAX_DEPTH) {
      depth++;
      local
          .map(Environment.Local::source)
          .ifPresent(source -> keep(source, frame.expressions.evaluate(source), additions));
      depth--;
    }
  }
}
