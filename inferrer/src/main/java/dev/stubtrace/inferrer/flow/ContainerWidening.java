package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.code.Slot;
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

/** Widens the type of a container by what is put into it, wherever the container is kept. */
final class ContainerWidening {
  private static final Set<String> ADD_LAST_ARGUMENT =
      Set.of("append", "appendleft", "add", "insert", "put", "put_nowait");
  private static final Set<String> ADD_ALL = Set.of("extend", "extendleft", "update");
  private static final Set<String> LOOKUPS = Set.of("setdefault", "get");
  private static final int MAX_DEPTH = 6;

  private final Frame frame;
  private int depth;

  ContainerWidening(Frame frame) {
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
    if (last.kind() == Argument.Kind.KEYWORD && method.attr().equals("update")) {
      arguments.stream()
          .filter(one -> one.kind() == Argument.Kind.KEYWORD)
          .forEach(one -> put(method.value(), Types.literal(one.name()), one.type()));
    } else if (ADD_LAST_ARGUMENT.contains(method.attr())) {
      add(method.value(), last.type());
    } else if (ADD_ALL.contains(method.attr())) {
      Type items = frame.parts.at(last.type(), Content.ITEM);
      Type values = frame.parts.at(last.type(), Content.VALUE);
      grow(method.value(), Map.of(Content.ITEM, items, Content.VALUE, values));
    } else if (method.attr().equals("setdefault") && arguments.size() == 2) {
      put(method.value(), arguments.get(0).type(), last.type());
    }
  }

  void add(Expr container, Type item) {
    grow(container, Map.of(Content.ITEM, item));
  }

  /** {@code container[key] = value}. */
  void put(Expr container, Type key, Type value) {
    Type current = frame.expressions.evaluate(container);
    boolean isRecord =
        current instanceof Type.Keyed || current.equals(Types.dict(Types.NEVER, Types.NEVER));
    if (isRecord
        && key instanceof Type.Literal constant
        && constant.fallback().equals(Types.STR)
        && container instanceof Expr.Name name
        && frame.variables.isLocal(name.id())) {
      frame.narrow(name.id(), withField(current, constant.value(), value));
    } else if (frame.classes.overlaps(Probe.erase(current), Types.typing("Mapping"))) {
      grow(container, Map.of(Content.ITEM, key, Content.VALUE, value));
    } else {
      add(container, value);
    }
  }

  private Type withField(Type record, String key, Type value) {
    Map<String, Type.Keyed.Field> fields = new LinkedHashMap<>();
    if (record instanceof Type.Keyed dict) {
      dict.fields().forEach(field -> fields.put(field.name(), field));
    }
    Type known = frame.parts.at(record, new Step.Field(key));
    fields.put(key, new Type.Keyed.Field(key, frame.algebra.join(known, value), true));
    return new Type.KnownKeys(Type.KnownKeys.Source.BUILT, List.copyOf(fields.values()));
  }

  private void grow(Expr container, Map<Step, Type> added) {
    Type current = frame.expressions.evaluate(container);
    List<Type> additions = new ArrayList<>();
    for (Type one : current.alternatives()) {
      Optional<Probe> parameter = Probe.in(one);
      if (parameter.isPresent()) {
        noteAdditions(parameter.get(), added);
      } else {
        holdingOnly(one, added).ifPresent(additions::add);
      }
    }
    if (!additions.isEmpty() && depth < MAX_DEPTH) {
      depth++;
      keep(container, current, frame.algebra.join(additions));
      depth--;
    }
  }

  /** A container that was passed in keeps its type, and the additions are clues to its items. */
  private void noteAdditions(Probe container, Map<Step, Type> added) {
    for (Step step : List.of(Content.ITEM, Content.VALUE)) {
      Type part = container.child(step).standingFor(Types.UNKNOWN);
      frame.note(part, new Need.Alongside(added.getOrDefault(step, Types.NEVER)));
    }
  }

  /** Empty unless the type is a container that can grow. */
  private Optional<Type> holdingOnly(Type container, Map<Step, Type> added) {
    if (container instanceof Type.Tuple) {
      return Optional.empty();
    }
    return ClassHierarchy.nominal(container)
        .map(frame.containers::withArguments)
        .filter(generic -> !frame.parts.partsOf(generic).isEmpty())
        .map(
            generic ->
                frame.parts.map(generic, (step, part) -> added.getOrDefault(step, Types.NEVER)));
  }

  /** Passes a container that holds just the additions on to the place that keeps the container. */
  private void keep(Expr place, Type current, Type additions) {
    Environment.keyOf(place).ifPresent(key -> widenLocal(key, current, additions));
    if (place instanceof Expr.Name name) {
      keepInVariable(name.id(), additions);
    } else if (place instanceof Expr.Attribute attribute) {
      Type owner = frame.expressions.evaluate(attribute.value());
      for (Slot slot : frame.attributes.slotsOf(owner, attribute.attr())) {
        frame.flow(slot, additions, Flow.Kind.GROWTH);
      }
    } else if (place instanceof Expr.IfExp choice) {
      keepIn(choice.body(), additions);
      keepIn(choice.orelse(), additions);
    } else if (place instanceof Expr.Subscript item) {
      put(item.value(), frame.expressions.evaluate(item.slice()), additions);
    } else if (place instanceof Expr.Call call && isLookup(call)) {
      Expr mapping = ((Expr.Attribute) call.func()).value();
      put(mapping, frame.expressions.evaluate(call.args().get(0)), additions);
    }
  }

  private void keepIn(Expr place, Type additions) {
    keep(place, frame.expressions.evaluate(place), additions);
  }

  private void widenLocal(String key, Type current, Type additions) {
    Optional<Frame> holder = frame.variables.holderOf(key);
    holder.ifPresent(found -> found.narrow(key, frame.algebra.join(current, additions)));
  }

  private void keepInVariable(String name, Type additions) {
    NameAccess variables = frame.variables;
    Optional<Environment.Local> local = variables.local(name);
    if (local.isEmpty() || frame.routine == null) {
      Optional<Slot.OfVariable> slot = variables.symbolNamed(name).flatMap(variables::slotOf);
      slot.ifPresent(found -> frame.flow(found, additions, Flow.Kind.GROWTH));
    } else if (depth < MAX_DEPTH) {
      depth++;
      local.map(Environment.Local::source).ifPresent(source -> keepIn(source, additions));
      depth--;
    }
  }
}
