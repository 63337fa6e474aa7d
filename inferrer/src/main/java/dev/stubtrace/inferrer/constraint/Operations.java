package dev.stubtrace.inferrer.constraint;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.ProgramCache;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.semantic.Member;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Whether the operation of one use is defined for a type, and whether one type passes as another.
 */
public final class Operations {
  /** The methods that Python turns to where a class lacks a special one. */
  private static final Map<String, List<String>> SUBSTITUTES =
      Map.of(
          "__contains__", List.of("__iter__", "__getitem__"), "__iter__", List.of("__getitem__"));

  private static final Type HASHABLE = Types.typing("Hashable");

  private final Algebra algebra;
  private final ProgramCache program;

  public Operations(Algebra algebra) {
    this.algebra = algebra;
    this.program = algebra.cache();
  }

  /** Whether every alternative of a type meets a constraint. */
  public boolean meets(Type type, Constraint constraint) {
    return algebra.opened(type).stream()
        .allMatch(one -> one.isDynamic() || meetsOne(ClassHierarchy.withoutKeys(one), constraint));
  }

  private boolean meetsOne(Type type, Constraint constraint) {
    if (constraint instanceof Constraint.Expected expected) {
      return program.isAssignable(type, expected.byAnyOverload())
          || (!type.children().isEmpty()
              && program.isAssignable(ClassHierarchy.bare(type), expected.byAnyOverload()));
    } else if (constraint instanceof Constraint.Operand operand) {
      return isOperand(type, operand);
    } else if (constraint instanceof Constraint.Hashed) {
      // An abstract collection or a Buffer inherits __hash__ from object, but may be a bytearray.
      boolean isAbstract =
          (ClassHierarchy.isAbstractCollection(type)
                  || (algebra.classes().isProtocol(type) && algebra.classes().isFromStub(type)))
              && !has(type, "__next__");
      return type.equals(HASHABLE)
          || (program.isAssignable(type, HASHABLE) && !isAbstract && !type.equals(Types.OBJECT));
    } else if (constraint instanceof Constraint.Invocation call) {
      return canCall(type, call);
    }
    return constraint.member().map(name -> has(type, name)).orElse(true);
  }

  private boolean isOperand(Type type, Constraint.Operand operand) {
    Type other = PartialTypes.withoutNone(algebra.plain(operand.other()));
    // SupportsDunderLT[Any] says that values compare with their like, and not with a given 3.
    if (algebra.classes().isProtocol(type)
        && type.children().contains(Types.ANY)
        && !operand.other().alternatives().stream()
            .allMatch(one -> Probe.isProbe(one) || one.isDynamic())) {
      return false;
    }
    // Beside a value that is not known, only a type with no such operator at all is sure to fail.
    return other.isDynamic()
        ? has(type, operand.ownMethod()) || has(type, operand.otherMethod())
        : algebra.opened(other).stream()
            .map(ClassHierarchy::withoutKeys)
            .anyMatch(
                one ->
                    takes(type, operand.ownMethod(), one)
                        || takes(one, operand.otherMethod(), type));
  }

  private boolean takes(Type receiver, String method, Type operand) {
    Type argument = operand.children().isEmpty() ? operand : ClassHierarchy.bare(operand);
    return program
        .member(receiver, method)
        .flatMap(found -> program.call(found.type(), List.of(Argument.positional(argument))))
        .isPresent();
  }

  /** A method has to take the call's keywords, and {@code __getitem__} its kind of key. */
  private boolean canCall(Type type, Constraint.Invocation call) {
    Optional<Type> callee =
        call.callsValue()
            ? Optional.of(type)
            : program.member(type, call.method()).map(Member::type);
    if (call.method().equals("__format__")) {
      // The method that every class inherits from object takes no format specification.
      return program
          .member(type, call.method())
          .map(Member::symbol)
          .filter(found -> !found.name().qualname().startsWith("object."))
          .isPresent();
    } else if (callee.isEmpty() || program.signaturesOf(callee.get()).isEmpty()) {
      return !call.callsValue() && has(type, call.method());
    }
    List<Argument> arguments = new ArrayList<>();
    for (Argument argument : call.arguments()) {
      boolean isKey =
          arguments.isEmpty()
              && call.method().endsWith("item__")
              && (argument.type() instanceof Type.Literal
                  || ClassHierarchy.isBuiltin(argument.type(), "slice"));
      arguments.add(isKey ? argument : argument.withType(Types.UNKNOWN));
    }
    return program.call(callee.get(), arguments).isPresent();
  }

  /** Whether a function takes the types of a call's arguments too, and not just their number. */
  public boolean takesArguments(Type function, Constraint.Invocation call) {
    List<Argument> arguments = new ArrayList<>();
    for (Argument argument : call.arguments()) {
      Type present = PartialTypes.withoutNone(Probe.erase(argument.type()));
      arguments.add(argument.withType(PartialTypes.openIfBlank(present)));
    }
    return program.call(function, arguments).isPresent();
  }

  private boolean has(Type type, String name) {
    // A protocol is for the members that it lists: `in` would use up an Iterable.
    List<String> substitutes =
        algebra.classes().isProtocol(type)
            ? List.of()
            : SUBSTITUTES.getOrDefault(
                name, name.startsWith("__") ? List.of() : List.of("__getattr__"));
    return program.hasMember(type, name)
        || substitutes.stream().anyMatch(other -> program.hasMember(type, other));
  }

  /**
   * Whether a checker would take an expression of one type where another is declared. A display has
   * the type that is expected of it, so a collection that may be one is not held to its items.
   */
  public boolean passesAs(Type value, Type declared, boolean mayBeDisplay) {
    return algebra.program().expand(value).alternatives().stream()
        .allMatch(
            one ->
                one.isDynamic()
                    || one instanceof Type.Callable
                    || program.isAssignable(ClassHierarchy.withoutKeys(one), declared)
                    || (mayBeDisplay
                        && algebra.opened(declared).stream()
                            .anyMatch(option -> isDisplayOf(one, option))));
  }

  private boolean isDisplayOf(Type value, Type declared) {
    if (declared instanceof Type.TypedDict) {
      return value instanceof Type.Keyed;
    } else if (value instanceof Type.Tuple tuple && declared instanceof Type.Tuple other) {
      return tuple.items().size() == other.items().size() && algebra.holds(tuple, other);
    }
    return !declared.children().isEmpty()
        && ClassHierarchy.nominal(declared).isPresent()
        && program.isAssignable(ClassHierarchy.bare(value), ClassHierarchy.bare(declared));
  }
}
