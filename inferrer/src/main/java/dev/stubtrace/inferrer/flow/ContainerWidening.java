package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.algebra.Widening;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Flow;
import dev.stubtrace.inferrer.limit.Limit;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Widens the type of a container by what is put into it, wherever the container is kept. */
final class ContainerWidening {
  private final Frame frame;
  private int hops;

  ContainerWidening(Frame frame) {
    this.frame = frame;
  }

  /** By {@code place.method(arguments)}. */
  void byMethod(Expr place, Type receiver, String method, List<Argument> arguments) {
    if (arguments.isEmpty()) {
      return;
    }
    for (Type one : frame.algebra.opened(receiver)) {
      Optional<Routine> own = frame.routineCalls.method(one, method);
      if (own.isPresent() && !one.children().isEmpty()) {
        ClassArguments generic = new ClassArguments(frame, one);
        if (generic.isGeneric()) {
          ArgumentPlaces places = new ArgumentPlaces(frame, own.get(), true, arguments);
          grow(place, receiver, generic.holding(own.get(), places.types()));
        }
      } else if (own.isEmpty()) {
        frame
            .classes
            .infoOf(one)
            .filter(info -> !info.typeParameters().isEmpty())
            .ifPresent(info -> byLibraryMethod(place, receiver, info, method, arguments));
      }
    }
  }

  /** By a call of a method or of a module's function, which may add to its arguments. */
  void byMember(Type receiver, String name, Expr.Call call, List<Argument> arguments) {
    if (arguments.stream().noneMatch(one -> mayGrow(one.type()))) {
      return;
    }
    for (Type one : frame.algebra.opened(receiver)) {
      Attributes.Target target = frame.attributes.find(one, name).orElse(null);
      if (target instanceof Attributes.Code code) {
        byRoutine(code.routine(), code.receiver() != null, call, arguments);
      } else if (target instanceof Attributes.Data data && one instanceof Type.ModuleObject) {
        byFunction(data.type(), call, arguments);
      }
    }
  }

  /** By a call of a function that is known by its signature. */
  void byFunction(Type callee, Expr.Call call, List<Argument> arguments) {
    if (call.args().size() > 1
        && callee.signatures().stream().allMatch(one -> one.result() instanceof Type.None)) {
      for (var insertion : frame.reading.insertions().of(callee.signatures(), arguments)) {
        int index = insertion.argument();
        grow(placeOf(call, index), arguments.get(index).type(), insertion.added());
      }
    }
  }

  /** By a call of a function under inference, which may add to the containers that it is passed. */
  void byRoutine(Routine callee, boolean isBound, Expr.Call call, List<Argument> arguments) {
    if (arguments.stream().noneMatch(one -> mayGrow(one.type()))) {
      return;
    }
    ArgumentPlaces places = new ArgumentPlaces(frame, callee, isBound, arguments);
    Substitution ofCall = new Substitution(frame, callee, places.types());
    for (Map.Entry<Integer, Integer> passed : places.arguments().entrySet()) {
      Type container = arguments.get(passed.getValue()).type();
      if (mayGrow(container)) {
        Type additions = frame.reading.typeOf(new Slot.OfAdditions(callee, passed.getKey()));
        for (Type added : ofCall.into(additions, Types.UNKNOWN).alternatives()) {
          grow(placeOf(call, passed.getValue()), container, added);
        }
      }
    }
  }

  private boolean mayGrow(Type type) {
    return frame.algebra.opened(type).stream().anyMatch(frame.classes::isMutableCollection);
  }

  private static Expr placeOf(Expr.Call call, int argument) {
    return argument < call.args().size()
        ? call.args().get(argument)
        : call.keywords().get(argument - call.args().size()).value();
  }

  private void byLibraryMethod(
      Expr place, Type receiver, ClassInfo container, String method, List<Argument> arguments) {
    Insertions insertions = frame.reading.insertions();
    List<Signature> overloads = insertions.signaturesOf(container, method);
    if (!overloads.isEmpty()) {
      List<Argument> unbound = new ArrayList<>(arguments);
      unbound.add(0, Argument.positional(Types.UNKNOWN));
      Type current = receiver;
      for (Insertions.Insertion insertion : insertions.of(overloads, unbound)) {
        grow(place, current, insertion.added());
        current = frame.state.now().typeOf(place).orElse(current);
      }
    }
  }

  /** {@code added} is a container with only the additions in it, of the same or a related class. */
  private void grow(Expr place, Type current, Type added) {
    if (added.children().stream().allMatch(Type.Never.class::isInstance)
        || addField(place, current, added)) {
      return;
    }
    List<Type> additions = new ArrayList<>();
    for (Type one : current.alternatives()) {
      if (one instanceof Type.Symbolic passed) {
        noteAdditions(Probe.of(passed), added);
      } else {
        holdingOnly(one, added).ifPresent(additions::add);
      }
    }
    if (!additions.isEmpty()) {
      keep(place, current, frame.algebra.join(additions));
    }
  }

  /** A local dict that has only ever had constant keys gets one more. */
  private boolean addField(Expr place, Type current, Type added) {
    boolean isRecord =
        current instanceof Type.Keyed || current.equals(Types.dict(Types.NEVER, Types.NEVER));
    if (!isRecord
        || !(place instanceof Expr.Name name)
        || !frame.variables.isLocal(name.id())
        || !(added.children().get(0) instanceof Type.Literal key)
        || !key.fallback().equals(Types.STR)) {
      return false;
    }
    Type value =
        frame.algebra.join(
            frame.parts.at(current, new Step.Field(key.value())),
            frame.parts.at(added, Content.VALUE));
    if (!(value instanceof Type.Never)) {
      Map<String, Type.Keyed.Field> fields = new LinkedHashMap<>();
      if (current instanceof Type.Keyed dict) {
        dict.fields().forEach(field -> fields.put(field.name(), field));
      }
      fields.put(key.value(), new Type.Keyed.Field(key.value(), value, true));
      frame.state.retype(
          new Reference.Name(name.id()),
          new Type.KnownKeys(Type.KnownKeys.Source.BUILT, List.copyOf(fields.values())));
    }
    return true;
  }

  /**
   * A container that was passed in keeps its type. The additions are hints, and go to the caller.
   */
  private void noteAdditions(Probe container, Type added) {
    for (Map.Entry<Step, List<Type>> held : frame.parts.partsOf(added).entrySet()) {
      Type part = container.child(held.getKey()).standingFor(Types.UNKNOWN);
      frame.note(part, new Constraint.Alongside(Types.union(held.getValue())));
    }
    if (container.isRoot()
        && container.isInParameter()
        && frame.routine != null
        && frame.routine.isWithin(container.routine())) {
      Slot additions = new Slot.OfAdditions(container.routine(), container.position());
      frame.flow(additions, added, Flow.Kind.ADDITION);
    }
  }

  /** The additions in the class of one container. Empty unless that is a container like them. */
  private Optional<Type> holdingOnly(Type container, Type added) {
    Type.Instance own =
        container instanceof Type.Tuple ? null : ClassHierarchy.nominal(container).orElse(null);
    if (own == null || !(added instanceof Type.Instance declared)) {
      return Optional.empty();
    } else if (own.name().equals(declared.name())) {
      return Optional.of(added);
    }
    Type generic = frame.containers.withArguments(own);
    boolean isRelated =
        !frame.parts.partsOf(generic).isEmpty()
            && frame.classes.isInstance(own, ClassHierarchy.bare(declared));
    return isRelated
        ? Optional.of(frame.parts.map(generic, (step, part) -> frame.parts.at(added, step)))
        : Optional.empty();
  }

  /** Passes a container that holds just the additions on to the place that keeps the container. */
  private void keep(Expr place, Type current, Type additions) {
    if (!Limit.ALIAS_HOPS.isExceededBy(++hops)) {
      Reference.of(place).ifPresent(reference -> widenLocal(reference, current, additions));
      keepInOwner(place, additions);
    }
    hops--;
  }

  private void keepInOwner(Expr place, Type additions) {
    if (place instanceof Expr.Name name) {
      keepInVariable(name.id(), additions);
    } else if (place instanceof Expr.Attribute attribute) {
      Type owner = frame.expressions.evaluate(attribute.value());
      for (Slot slot : frame.attributes.slotsOf(owner, attribute.attr())) {
        frame.flow(slot, additions, Flow.Kind.ADDITION);
      }
    } else if (place instanceof Expr.IfExp choice) {
      Stream.of(choice.body(), choice.orelse())
          .forEach(side -> keep(side, frame.expressions.evaluate(side), additions));
    } else if (place instanceof Expr.Subscript item && !(item.slice() instanceof Expr.Slice)) {
      List<Argument> arguments =
          List.of(
              Argument.positional(frame.expressions.evaluate(item.slice())),
              Argument.positional(additions));
      byMethod(item.value(), frame.expressions.evaluate(item.value()), "__setitem__", arguments);
    } else if (place instanceof Expr.Call call && call.func() instanceof Expr.Attribute method) {
      Type holder = frame.expressions.evaluate(method.value());
      for (Type one : frame.algebra.opened(holder)) {
        frame
            .classes
            .infoOf(one)
            .flatMap(
                info -> frame.reading.insertions().holdingResult(info, method.attr(), additions))
            .ifPresent(added -> grow(method.value(), holder, added));
      }
    }
  }

  private void widenLocal(Reference reference, Type current, Type additions) {
    Frame holder =
        reference instanceof Reference.Name name
            ? frame.variables.holderOf(name.id()).orElse(frame)
            : frame;
    if (holder.state.now().get(reference).isPresent()) {
      Type widened = Widening.bounded(frame.algebra.join(current, additions));
      holder.state.retype(
          reference,
          reference instanceof Reference.Name name
              ? holder.closure.assign(name.id(), widened)
              : widened);
    }
  }

  private void keepInVariable(String name, Type additions) {
    NameAccess variables = frame.variables;
    Optional<Environment.Local> local = variables.local(name);
    if (local.isEmpty() || frame.routine == null) {
      variables
          .symbolNamed(name)
          .flatMap(variables::slotOf)
          .ifPresent(slot -> frame.flow(slot, additions, Flow.Kind.ADDITION));
    } else {
      local
          .flatMap(Environment.Local::source)
          .filter(Provenance::namesPlace)
          .ifPresent(source -> keep(source, frame.expressions.evaluate(source), additions));
    }
  }
}
