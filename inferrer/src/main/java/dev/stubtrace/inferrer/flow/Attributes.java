package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Classes;
import dev.stubtrace.inferrer.algebra.Opaque;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Header;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.fact.Flow;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.python.binding.Symbol;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.declared.Decorator;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.semantic.Member;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads and writes attributes. */
final class Attributes {
  /** What a member turned out to be. */
  sealed interface Target {}

  /** A function under inference; {@code receiver} is null unless it is bound. */
  record Code(Routine routine, @Nullable Type receiver) implements Target {}

  /** Anything else, by its type. */
  record Data(Type type) implements Target {}

  private final Frame frame;

  Attributes(Frame frame) {
    this.frame = frame;
  }

  Type evaluate(Expr.Attribute attribute) {
    Optional<Type> narrowed =
        Environment.keyOf(attribute).flatMap(frame.environment::get).map(Environment.Local::type);
    Optional<Target> inherited = throughSuper(attribute);
    if (inherited.isPresent()) {
      return valueOf(inherited.get());
    }
    Type declared = read(frame.expressions.evaluate(attribute.value()), attribute.attr());
    return narrowed.orElse(declared);
  }

  Type read(Type receiver, String name) {
    Type type = ofEach(receiver, name, this::valueOf);
    frame.note(receiver, new Need.Read(name, type));
    return type;
  }

  /** Joins what each alternative of a receiver gives. Those without the member do not get here. */
  Type ofEach(Type receiver, String name, Function<Target, Type> use) {
    List<Type> results = new ArrayList<>();
    for (Type one : frame.algebra.opened(receiver)) {
      find(one, name).map(use).ifPresent(results::add);
    }
    if (results.isEmpty() && frame.isSpecialized() && receiver instanceof Type.None) {
      frame.stop();
    }
    return results.size() == 1
        ? results.get(0)
        : results.isEmpty() ? Types.UNKNOWN : frame.algebra.join(results);
  }

  void write(Type receiver, String name, Type value) {
    frame.note(receiver, new Need.Write(name, value));
    for (Type one : frame.algebra.opened(receiver)) {
      Optional<Symbol> symbol = frame.program.member(one, name).map(Member::symbol);
      symbol.stream()
          .flatMap(found -> frame.reading.codebase().definitionsOf(found).stream())
          .filter(routine -> routine.header().has(Decorator.SETTER))
          .forEach(
              setter -> frame.routineCalls.call(setter, one, List.of(Argument.positional(value))));
      frame
          .program
          .member(one, name)
          .map(Member::assignedType)
          .ifPresent(declared -> frame.expectations.expect(value, declared));
      boolean throughInstance = Classes.nominal(one).isPresent();
      List<Slot.OfVariable> slots = slotsOf(one, name);
      slots.forEach(
          slot ->
              frame.flow(
                  slot, value, throughInstance ? Flow.Kind.INSTANCE_STORE : Flow.Kind.REBINDING));
      if (slots.isEmpty() && symbol.isEmpty()) {
        frame.escape(value);
      }
    }
  }

  List<Slot.OfVariable> slotsOf(Type receiver, String name) {
    Codebase codebase = frame.reading.codebase();
    List<Slot.OfVariable> slots = new ArrayList<>();
    for (Type one : frame.algebra.opened(receiver)) {
      if (one instanceof Type.ModuleObject module) {
        frame
            .program
            .resolve(module.name(), name)
            .flatMap(frame.variables::slotOf)
            .ifPresent(slots::add);
      } else {
        Type instance =
            one instanceof Type.ClassObject object ? Probe.erase(object.instance()) : one;
        frame
            .algebra
            .classes()
            .infoOf(instance)
            .filter(info -> codebase.holds(info.name()))
            .ifPresent(info -> slots.add(codebase.attribute(info, name)));
      }
    }
    return slots;
  }

  /** The member that {@code super().name} means, if the expression has that form. */
  Optional<Target> throughSuper(Expr.Attribute attribute) {
    Routine method = frame.routine;
    if (method == null
        || !(attribute.value() instanceof Expr.Call call)
        || !frame.variables.builtinName(call.func()).equals("super")) {
      return Optional.empty();
    }
    Optional<Target> found = Optional.empty();
    if (method.owner().isPresent() && method.header().receiver().isPresent()) {
      ClassInfo owner = method.owner().get();
      Type self = method.header().receiver().get();
      found =
          owner.mro().stream()
              .skip(1)
              .filter(ancestor -> ancestor.ownMember(attribute.attr()).isPresent())
              .findFirst()
              .flatMap(
                  ancestor ->
                      frame.program.memberIn(
                          ancestor,
                          owner.selfType(),
                          new Type.Self(owner.selfType()),
                          attribute.attr()))
              .map(member -> targetOf(member, self, attribute.attr()));
    }
    return found.or(() -> Optional.of(new Data(Types.UNKNOWN)));
  }

  Optional<Target> find(Type receiver, String name) {
    if (receiver.isDynamic() || Opaque.is(receiver)) {
      return Optional.of(new Data(Types.UNKNOWN));
    }
    Type typed = receiver instanceof Type.TypedDict dict ? Classes.asDict(dict) : receiver;
    return frame
        .reading
        .answers()
        .member(Crossing.asArgument(typed), name)
        .map(member -> targetOf(member, receiver, name))
        .or(() -> inferred(receiver, name));
  }

  Type valueOf(Target target) {
    if (target instanceof Code code) {
      return code.routine().header().isGetter() && code.receiver() != null
          ? frame.routineCalls.call(code.routine(), code.receiver(), List.of())
          : frame.routineCalls.asValue(code.routine(), code.receiver() != null);
    }
    return ((Data) target).type();
  }

  private Target targetOf(Member member, Type receiver, String name) {
    Optional<Routine> routine =
        Optional.ofNullable(member.symbol()).flatMap(frame.reading.codebase()::routineOf);
    if (routine.isPresent()) {
      Header header = routine.get().header();
      boolean throughInstance = Classes.nominal(receiver).isPresent();
      boolean isBound =
          header.receiver().isPresent()
              && !name.equals("__new__")
              && (throughInstance || header.takesClass());
      return new Code(routine.get(), isBound ? receiver : null);
    }
    return member.type() instanceof Type.Unknown
        ? inferred(receiver, name).orElse(new Data(Types.UNKNOWN))
        : new Data(member.type() instanceof Type.Any ? Types.UNKNOWN : member.type());
  }

  private Optional<Target> inferred(Type receiver, String name) {
    return slotsOf(receiver, name).stream().findFirst().map(frame.reading::typeOf).map(Data::new);
  }
}
