package dev.stubtrace.inferrer.constraint;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.type.Type;
import java.util.List;
import java.util.Optional;

/** What one place in the code asks of a value, or shows about it. Types here may hold probes. */
public sealed interface Constraint {
  /** {@code value.name}. */
  record Read(String name, Type type) implements Constraint {}

  /** {@code value.name = ...}. */
  record Write(String name, Type type) implements Constraint {}

  /**
   * A call of a method. Operators, iteration and calling the value itself are special methods.
   *
   * @param isDiscarded whether nothing looks at the result
   */
  record Invocation(String method, List<Argument> arguments, Type result, boolean isDiscarded)
      implements Constraint {
    /** The method for a call of the value itself. */
    public static final String CALL = "__call__";
  }

  /**
   * The value goes to a parameter that has a declared type.
   *
   * @param type that of the overload which the call chose
   * @param byAnyOverload what some overload takes in the same place
   */
  record Expected(Type type, Type byAnyOverload) implements Constraint {
    public Expected(Type type) {
      this(type, type);
    }
  }

  /** The value goes to another inferred parameter, and so has to meet its constraints too. */
  record Handed(Probe to) implements Constraint {}

  /** The value goes where it cannot be followed. */
  record Escapes() implements Constraint {}

  /** The value is an argument of a function that the caller has passed in. */
  record CalledBack() implements Constraint {}

  /** {@code f(*value)}. */
  record Spread() implements Constraint {}

  /** {@code a, b = value}. */
  record Unpacked(int count) implements Constraint {}

  /**
   * The value is an operand of arithmetic or of an ordering. Either its own method has to take the
   * other operand, or the method of that one has to take the value.
   */
  record Operand(Type other, String ownMethod, String otherMethod) implements Constraint {}

  /** The value is the one argument of a standard class, as in {@code int(value)}. */
  record Converted(Type to) implements Constraint {}

  /** The value is the only item of a list, a tuple or a set that is written out. */
  record Wrapped() implements Constraint {}

  /** An {@code isinstance} test, a class pattern or a test for None. */
  record Tested(Type type) implements Constraint {}

  /** {@code hasattr(value, name)}. The name is empty unless it is a constant. */
  record MemberTest(String name) implements Constraint {}

  /** The value is compared with a constant. */
  record Compared(Type.Literal constant) implements Constraint {}

  /** The value is put into a string as it is, by an f-string or by {@code %}. */
  record Interpolated() implements Constraint {}

  /** The value is a key of a mapping, or is looked for in a set. */
  record Hashed() implements Constraint {}

  /** The value is an exception, or its class, that is raised or caught. */
  record Raised() implements Constraint {}

  /** The value is a condition. */
  record Truth() implements Constraint {}

  /** Another value takes its place: a fallback, or an item added to the same container. */
  record Alongside(Type other) implements Constraint {}

  /** The value is assigned to an attribute or a module variable. */
  record Stored(Slot.OfVariable slot) implements Constraint {}

  /** The value is put into a container that an attribute or a module variable holds. */
  record Collected() implements Constraint {}

  /** The member that the value must have for this. */
  default Optional<String> member() {
    if (this instanceof Read read) {
      return Optional.of(read.name());
    } else if (this instanceof Write write) {
      return Optional.of(write.name());
    }
    return this instanceof Invocation call ? Optional.of(call.method()) : Optional.empty();
  }

  /** Whether it asks which class the value has. A test for None is no such question. */
  default boolean isClassTest() {
    return this instanceof Tested test && !(test.type() instanceof Type.None);
  }

  /** Whether it asks if there is a value at all: as a condition, or by a test for None. */
  default boolean isPresenceTest() {
    return this instanceof Truth
        || (this instanceof Tested test && test.type() instanceof Type.None);
  }

  /** Whether it takes the member of this name. */
  default boolean isOfMember(String name) {
    return name.equals(member().orElse(null));
  }

  default boolean callsValue() {
    return this instanceof Invocation call && call.method().equals(Invocation.CALL);
  }
}
