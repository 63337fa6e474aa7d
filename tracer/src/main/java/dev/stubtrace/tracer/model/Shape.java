package dev.stubtrace.tracer.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The type of one value, as far as a tracer looked. A set of shapes is a sorted, distinct list. */
@SuppressWarnings("ClassInitializationDeadlock") // Only the constants make a None or an Unseen.
public sealed interface Shape extends Comparable<Shape> {
  Shape NONE = new None();
  Shape UNSEEN = new Unseen();

  @Override
  default int compareTo(Shape other) {
    return ShapeOrder.compare(this, other);
  }

  /** The shapes of what a container or a tuple holds. */
  default List<Shape> parts() {
    if (this instanceof Container container) {
      return container.arguments().stream().flatMap(List::stream).toList();
    } else if (this instanceof KeyedDict keyed) {
      return keyed.dict().parts();
    }
    return this instanceof Tuple tuple ? tuple.items() : List.of();
  }

  /** Python's {@code None}. */
  record None() implements Shape {}

  /** A value past the depth bound. */
  record Unseen() implements Shape {}

  /** {@code True} or {@code False}. */
  record Bool(boolean value) implements Shape {}

  /** A value of which only the class is known. Named tuples and enum members are among them. */
  record Instance(ClassRef type) implements Shape {}

  /**
   * A standard collection or an instance of a subclass, with the shapes found for each type
   * argument of that collection: keys and values for a mapping or any view of one, otherwise just
   * the items. A {@code property}, {@code staticmethod} or {@code classmethod} is a container of
   * its function, and a regular expression or its match one of its text.
   */
  record Container(ClassRef type, List<List<Shape>> arguments) implements Shape {
    public Container {
      arguments = arguments.stream().map(Ordering::sortedSet).toList();
    }
  }

  /** A plain tuple that is short enough to record item by item. */
  record Tuple(List<Shape> items) implements Shape {
    public Tuple {
      items = List.copyOf(items);
    }
  }

  /**
   * A non-empty dict whose keys are all string constants of the traced code.
   *
   * @param dict the same dict as a plain container
   * @param entries sorted by key
   */
  record KeyedDict(Container dict, List<Entry> entries) implements Shape {
    public KeyedDict {
      entries = Ordering.sortedSet(entries);
    }
  }

  /** One key of a {@link KeyedDict}. */
  record Entry(String key, Shape value) implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      int byKey = key.compareTo(other.key);
      return byKey != 0 ? byKey : value.compareTo(other.value);
    }
  }

  /** A class itself, as a value. */
  record ClassObject(ClassRef type) implements Shape {}

  /** A function of the traced code or its tests; if bound, its first parameter is supplied. */
  record Function(FunctionRef function, boolean bound) implements Shape {}

  /** A builtin or untraced function, or a method of one: {@code builtins}, {@code list.append}. */
  record ForeignFunction(String module, String qualname, boolean bound) implements Shape {}

  /**
   * A generator, coroutine or async generator.
   *
   * @param function what made it; null for a generator expression or untraced code
   */
  record Resumable(Kind kind, @Nullable FunctionRef function) implements Shape {
    /** The three kinds of suspended function. */
    public enum Kind {
      GENERATOR,
      COROUTINE,
      ASYNC_GENERATOR
    }
  }

  /** A module object. */
  record Module(String name) implements Shape {}

  /** A mock, with the class that it stands in for, if it was given one. */
  record Mock(@Nullable ClassRef spec) implements Shape {}
}
