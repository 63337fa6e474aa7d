package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Field;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Takes values out of containers, iterators and awaitables. */
record Containers(Frame frame) {
  private static final QualifiedName SEQUENCE = QualifiedName.typing("Sequence");

  private static final QualifiedName SET = QualifiedName.typing("AbstractSet");

  Type subscript(Expr.Subscript subscript) {
    Type declared = item(subscript);
    return frame.state.now().typeOf(subscript).orElse(declared);
  }

  private Type item(Expr.Subscript subscript) {
    Type container = frame.expressions.evaluate(subscript.value());
    Type index = frame.expressions.evaluate(subscript.slice());
    Type taken = index.isDynamic() && isMadeSequence(container) ? Types.INT : index;
    Type general =
        frame.calls.method(container, "__getitem__", List.of(Argument.positional(taken)), false);
    keysOfTable(subscript.value(), container).ifPresent(keys -> lookUp(index, keys));
    if (subscript.slice() instanceof Expr.Slice) {
      return isPassedSequence(container) ? container : general;
    } else if (index instanceof Type.Literal constant && constant.fallback().equals(Types.STR)) {
      return fieldOf(container, constant.value()).orElse(general);
    }
    boolean hasPositions =
        frame.algebra.opened(container).stream().anyMatch(one -> positionsOf(one).isPresent());
    if (hasPositions
        && index instanceof Type.Literal constant
        && constant.value().matches("-?\\d{1,3}")) {
      return itemAt(container, Integer.parseInt(constant.value()));
    }
    boolean isPosition = Types.widenLiterals(Probe.erase(index)).equals(Types.INT);
    return general.isDynamic()
        ? unknownPart(container, isPosition ? Content.ITEM : Content.VALUE)
        : general;
  }

  /** An index that is not known is far more often a position than a slice. */
  private boolean isMadeSequence(Type container) {
    return container instanceof Type.Instance && frame.classes.derives(container, SEQUENCE);
  }

  /** Notes that a value has to be hashable, if the container that it is looked up in needs that. */
  void noteKey(Type container, Type key) {
    if (key.hasSymbolic()
        && frame.algebra.opened(container).stream()
            .anyMatch(one -> frame.classes.isMapping(one) || frame.classes.derives(one, SET))) {
      hash(key);
    }
  }

  /** Notes that the items of a set, or the keys of a mapping, were hashed to make it. */
  Type made(Type container) {
    if (container instanceof Type.Instance && container.hasSymbolic()) {
      noteKey(container, frame.parts.at(container, Content.ITEM));
    }
    return container;
  }

  /** To hash a tuple is to hash its items. */
  void hash(Type key) {
    frame.note(key, new Constraint.Hashed());
    frame.algebra.opened(key).stream()
        .filter(one -> ClassHierarchy.isBuiltin(one, "tuple"))
        .forEach(tuple -> tuple.children().stream().filter(Type::hasSymbolic).forEach(this::hash));
  }

  /** The keys of a dict that is written out once, and that nothing adds to. */
  private Optional<List<Type>> keysOfTable(Expr table, Type type) {
    if (!ClassHierarchy.isBuiltin(type, "dict") || type.hasSymbolic()) {
      return Optional.empty();
    }
    Optional<Slot.OfVariable> slot =
        frame.variables.symbolOf(table).flatMap(frame.variables::slotOf);
    boolean isFixed =
        slot.map(one -> frame.reading.solution().constraints().flowsInto(one).size() == 1)
            .orElse(table instanceof Expr.Dict);
    Optional<Type> keys = isFixed ? frame.variables.constantsOf(table) : Optional.empty();
    return keys.filter(Type.Tuple.class::isInstance).map(Type::children);
  }

  /**
   * A lookup in a fixed table compares the key with the table's, and raises if it is none of them.
   */
  private void lookUp(Type key, List<Type> keys) {
    boolean isAbsent = new Narrowing(frame).byEquality(key, keys).matching() instanceof Type.Never;
    if (isAbsent && key instanceof Type.Literal && frame.isSpecialized()) {
      frame.state.stop();
    }
  }

  void store(Expr.Subscript target, Type value) {
    Type container = frame.expressions.evaluate(target.value());
    Type index = frame.expressions.evaluate(target.slice());
    List<Argument> arguments = List.of(Argument.positional(index), Argument.positional(value));
    frame.calls.method(container, "__setitem__", arguments, true);
    Reference.of(target.value()).ifPresent(frame.state::forgetPartsOf);
    frame.growth.byMethod(target.value(), container, "__setitem__", arguments);
  }

  void delete(Expr.Subscript target) {
    Type container = frame.expressions.evaluate(target.value());
    Argument index = Argument.positional(frame.expressions.evaluate(target.slice()));
    frame.calls.method(container, "__delitem__", List.of(index), true);
  }

  /** The value under a constant key, where the keys of a dict are known apart. */
  Optional<Type> fieldOf(Type container, String key) {
    Optional<Probe> probe = Probe.in(container).filter(Probe::isInParameter);
    Type whole = probe.map(this::withKeys).orElse(container);
    Type field =
        PartialTypes.withoutNone(whole) instanceof Type.Keyed
            ? frame.parts.at(whole, new Step.Field(key))
            : Types.NEVER;
    if (field instanceof Type.Never) {
      return Optional.empty();
    } else if (probe.isEmpty()) {
      return Optional.of(field);
    }
    Probe child = probe.get().child(new Step.Field(key));
    frame.note(frame.parts.at(container, Content.VALUE), new Constraint.Handed(child));
    return Optional.of(frame.parts.probed(child, field));
  }

  /** What iterating gives. */
  Type itemOf(Type iterable, boolean isAsync) {
    String method = isAsync ? "__aiter__" : "__iter__";
    return frame.perform(
        OperationCache.Kind.ITERATION,
        iterable,
        method,
        List.of(),
        () -> {
          Type item = iterate(iterable, method, isAsync);
          return frame.isPython2() ? Python2Results.ofItem(iterable, item) : item;
        });
  }

  private Type iterate(Type iterable, String method, boolean isAsync) {
    List<Type> items = new ArrayList<>();
    for (Type one : frame.algebra.opened(iterable)) {
      Type iterator =
          frame.routineCalls.definesMethod(one, method)
              ? frame.calls.method(one, method, List.of(), false)
              : one;
      boolean isIndexed =
          !isAsync
              && !frame.attributes.declares(one, method)
              && frame.routineCalls.definesMethod(one, "__getitem__");
      if (!isIndexed && frame.attributes.find(one, method).isEmpty()) {
        frame.fail();
      }
      items.add(
          isIndexed
              ? frame.calls.method(
                  one, "__getitem__", List.of(Argument.positional(Types.INT)), false)
              : nextOf(iterator, isAsync));
    }
    Type item = frame.algebra.join(items);
    frame.note(
        iterable,
        new Constraint.Invocation(method, List.of(), Types.typing("Iterator", item), false));
    return item instanceof Type.Never || item.isDynamic()
        ? unknownPart(iterable, Content.ITEM)
        : item;
  }

  private Type nextOf(Type iterator, boolean isAsync) {
    String next = frame.isPython2() ? "next" : "__next__";
    String method = isAsync ? "__anext__" : next;
    if (frame.routineCalls.definesMethod(iterator, method)) {
      Type item = frame.calls.method(iterator, method, List.of(), false);
      return isAsync ? awaited(item) : item;
    }
    return positionsOf(iterator)
        .map(frame.algebra::join)
        .orElseGet(() -> frame.parts.at(iterator, Content.ITEM));
  }

  /** The item at a position, counted from the end if negative. */
  Type itemAt(Type sequence, int index) {
    List<Type> items = new ArrayList<>();
    for (Type one : frame.algebra.opened(sequence)) {
      Optional<List<Type>> positions = positionsOf(one);
      if (positions.isEmpty()) {
        items.add(
            frame.routineCalls.definesMethod(one, "__iter__")
                ? itemOf(one, false)
                : frame.parts.at(one, Content.ITEM));
      } else if (index < positions.get().size() && -index <= positions.get().size()) {
        items.add(positions.get().get(Math.floorMod(index, positions.get().size())));
      }
    }
    Type item = frame.algebra.join(items);
    return item instanceof Type.Never ? Types.UNKNOWN : item;
  }

  /** A trace gives the result of a coroutine function as its value, so the await gives that. */
  Type awaited(Type awaitable) {
    Type future =
        frame.routineCalls.definesMethod(awaitable, "__await__")
            ? new StructuralViews(frame).of(awaitable)
            : PartialTypes.withoutNone(awaitable);
    Optional<Probe> outcome = Probe.in(awaitable).map(probe -> probe.child(Content.RESULT));
    Type result =
        frame
            .cache
            .viewAs(future, QualifiedName.typing("Awaitable"))
            .map(view -> view.argument(0))
            .or(() -> outcome.map(probe -> probe.standingFor(Probe.erase(awaitable))))
            .orElse(Types.UNKNOWN);
    frame.note(awaitable, new Constraint.Invocation("__await__", List.of(), result, false));
    if (result instanceof Type.Never && !(awaitable instanceof Type.Never)) {
      frame.state.stop();
    }
    return result;
  }

  /** A generic class with an argument for each parameter, so that its parts can be found. */
  Type withArguments(Type type) {
    if (type instanceof Type.Instance instance && instance.arguments().isEmpty()) {
      int count = frame.classes.typeParameterCount(type);
      return new Type.Instance(instance.name(), Collections.nCopies(count, Types.UNKNOWN));
    }
    return type;
  }

  private Type withKeys(Probe probe) {
    return frame.parts.at(frame.reading.typeOf(probe.root()), probe.path());
  }

  /** The items of a tuple of fixed length, or the fields of a named one. */
  private Optional<List<Type>> positionsOf(Type type) {
    if (type instanceof Type.Tuple tuple) {
      return tuple.isFixed() ? Optional.of(tuple.items()) : Optional.empty();
    }
    Optional<ClassInfo> info = frame.classes.infoOf(type);
    for (ClassInfo ancestor : info.map(ClassInfo::mro).orElse(List.of())) {
      if (ancestor.isNamedTuple()) {
        Stream<String> names = ancestor.ownFields().stream().map(Field::name);
        return Optional.of(names.map(name -> frame.attributes.read(type, name)).toList());
      }
    }
    return type instanceof Type.Instance || type instanceof Type.Self
        ? info.flatMap(own -> own.tupleShape(own.selfType())).flatMap(this::positionsOf)
        : Optional.empty();
  }

  /** A slice of such a value is of the same kind, and what is done to it is asked of the value. */
  private boolean isPassedSequence(Type container) {
    return Probe.isProbe(container)
        && frame.algebra.opened(container).stream()
            .allMatch(one -> one instanceof Type.Instance && frame.classes.derives(one, SEQUENCE));
  }

  /** A probe for a part that nothing is known of, so that its uses can tell. */
  private static Type unknownPart(Type container, Step step) {
    return Probe.in(container)
        .filter(probe -> probe.path().size() < 2)
        .map(probe -> probe.child(step).standingFor(Types.UNKNOWN))
        .orElse(Types.UNKNOWN);
  }
}
