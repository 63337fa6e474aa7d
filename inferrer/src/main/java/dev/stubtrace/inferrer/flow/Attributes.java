package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.RoutineHeader;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Flow;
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

  private static final Target UNKNOWN = new Data(Types.UNKNOWN);

  private final Frame frame;

  Attributes(Frame frame) {
    this.frame = frame;
  }

  Type evaluate(Expr.Attribute attribute) {
    Optional<Type> narrowed = frame.state.now().typeOf(attribute);
    Optional<Target> inherited = throughSuper(attribute);
    if (inherited.isPresent()) {
      return valueOf(inherited.get());
    }
    Type declared = read(frame.expressions.evaluate(attribute.value()), attribute.attr());
    return narrowed.orElse(declared);
  }

  Type read(Type receiver, String name) {
    return frame.perform(
        OperationCache.Kind.ATTRIBUTE,
        receiver,
        name,
        List.of(),
        () -> {
          Type type = ofEach(receiver, name, this::valueOf);
          frame.note(receiver, new Constraint.Read(name, type));
          return type;
        });
  }

  /** Joins what each alternative of a receiver gives. Those without the member do not get here. */
  Type ofEach(Type receiver, String name, Function<Target, Type> use) {
    List<Type> results = new ArrayList<>();
    for (Type one : frame.algebra.opened(receiver)) {
      find(one, name).map(use).ifPresentOrElse(results::add, frame::fail);
    }
    if (!results.isEmpty()) {
      return results.size() == 1 ? results.get(0) : frame.algebra.join(results);
    }
    if (frame.isSpecialized() && receiver instanceof Type.None) {
      frame.state.stop();
    }
    return Types.UNKNOWN;
  }

  void write(Type receiver, String name, Type value) {
    frame.note(receiver, new Constraint.Write(name, value));
    frame.algebra.opened(receiver).forEach(one -> writeTo(one, name, value));
  }

  private void writeTo(Type receiver, String name, Type value) {
    Optional<Member> member = frame.cache.member(receiver, name);
    Optional<Symbol> symbol = member.map(Member::symbol);
    for (Routine accessor : symbol.map(frame.codebase::definitionsOf).orElse(List.of())) {
      if (accessor.header().has(Decorator.SETTER)) {
        frame.routineCalls.call(accessor, receiver, List.of(Argument.positional(value)));
      }
    }
    member.map(Member::assignedType).ifPresent(type -> frame.expectations.expect(value, type));
    boolean throughInstance = ClassHierarchy.nominal(receiver).isPresent();
    Flow.Kind kind = throughInstance ? Flow.Kind.INSTANCE_STORE : Flow.Kind.REBINDING;
    List<Slot.OfVariable> slots = slotsOf(receiver, name);
    slots.forEach(slot -> frame.flow(slot, value, kind));
    if (slots.isEmpty() && symbol.isEmpty()) {
      frame.escape(value);
    }
  }

  /** Whether the class of a value has a member for certain. */
  boolean declares(Type receiver, String name) {
    return frame.classes.infoOf(receiver).flatMap(info -> info.lookUp(name)).isPresent();
  }

  List<Slot.OfVariable> slotsOf(Type receiver, String name) {
    List<Slot.OfVariable> slots = new ArrayList<>();
    frame.algebra.opened(receiver).forEach(one -> slotOf(one, name).ifPresent(slots::add));
    return slots;
  }

  private Optional<Slot.OfVariable> slotOf(Type receiver, String name) {
    if (receiver instanceof Type.ModuleObject module) {
      return frame.program.resolve(module.name(), name).flatMap(frame.variables::slotOf);
    }
    Type instance =
        receiver instanceof Type.ClassObject object ? Probe.erase(object.instance()) : receiver;
    Optional<ClassInfo> own =
        frame.classes.infoOf(instance).filter(info -> frame.codebase.holds(info.name()));
    return own.map(info -> frame.codebase.attribute(info, name));
  }

  /** The member that {@code super().name} means, if the expression has that form. */
  Optional<Target> throughSuper(Expr.Attribute attribute) {
    Routine method = frame.routine;
    if (method == null
        || !(attribute.value() instanceof Expr.Call call)
        || !frame.variables.builtinName(call.func()).equals("super")) {
      return Optional.empty();
    }
    return Optional.of(inheritedBy(method, attribute.attr()).orElse(UNKNOWN));
  }

  private Optional<Target> inheritedBy(Routine method, String name) {
    if (method.owner().isEmpty() || method.header().receiver().isEmpty()) {
      return Optional.empty();
    }
    ClassInfo owner = method.owner().get();
    Type self = new Type.Self(owner.selfType());
    Type receiver = method.header().receiver().get();
    return owner.mro().stream()
        .skip(1)
        .filter(ancestor -> ancestor.ownMember(name).isPresent())
        .findFirst()
        .flatMap(ancestor -> frame.program.memberIn(ancestor, owner.selfType(), self, name))
        .map(member -> targetOf(member, receiver, name));
  }

  Optional<Target> find(Type receiver, String name) {
    if (receiver.isDynamic() || receiver instanceof Type.Opaque) {
      return Optional.of(UNKNOWN);
    }
    Type typed = ClassHierarchy.withoutKeys(receiver);
    Optional<Member> declared = frame.cache.member(DeclaredTypes.asArgument(typed), name);
    return declared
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
        Optional.ofNullable(member.symbol()).flatMap(frame.codebase::routineOf);
    if (routine.isPresent()) {
      RoutineHeader header = routine.get().header();
      boolean throughInstance = ClassHierarchy.nominal(receiver).isPresent();
      boolean isBound =
          header.receiver().isPresent()
              && !name.equals("__new__")
              && (throughInstance || header.takesClass());
      return new Code(routine.get(), isBound ? receiver : null);
    }
    if (member.type() instanceof Type.Unknown
        || (member.symbol() != null && frame.codebase.isReplaced(member.symbol()))) {
      return inferred(receiver, name).orElse(UNKNOWN);
    }
    return member.type() instanceof Type.Any ? UNKNOWN : new Data(member.type());
  }

  private Type heldIn(Slot.OfVariable slot, Type receiver) {
    Type onClass =
        receiver instanceof Type.ClassObject
            ? frame.reading.typeOf(new Slot.OnClass(slot.name()))
            : Types.UNKNOWN;
    return onClass instanceof Type.Unknown
        ? frame.reading.typeOf(slot)
        : DeclaredTypes.asEvidence(onClass);
  }

  private Optional<Target> inferred(Type receiver, String name) {
    Optional<Type> held =
        slotsOf(receiver, name).stream().findFirst().map(slot -> heldIn(slot, receiver));
    Optional<Routine> hook =
        held.filter(Type::isDynamic)
            .filter(unknown -> !name.startsWith("__") && !declares(receiver, name))
            .flatMap(unknown -> frame.routineCalls.method(receiver, "__getattr__"));
    return hook.map(
            routine ->
                frame.routineCalls.call(
                    routine, receiver, List.of(Argument.positional(Types.literal(name)))))
        .or(() -> held.map(type -> new ClassArguments(frame, receiver).into(type)))
        .map(Data::new);
  }
}
