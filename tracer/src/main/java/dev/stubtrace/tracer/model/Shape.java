package dev.stubtrace.tracer.model;

import dev.stubtrace.python.syntax.ParameterNode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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

  /** The class of an instance or a container. */
  default Optional<ClassRef> instanceClass() {
    if (this instanceof Instance instance) {
      return Optional.of(instance.type());
    } else if (this instanceof KeyedDict keyed) {
      return keyed.dict().instanceClass();
    }
    return this instanceof Container container ? Optional.of(container.type()) : Optional.empty();
  }

  /**
   * Whether it is a function or a method of any kind, and not merely an object that can be called.
   */
  default boolean isFunction() {
    return this instanceof Function
        || this instanceof ForeignFunction
        || this instanceof Generated
        || this instanceof Partial;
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
   * its function, a regular expression or its match one of its text, and a numpy array one of its
   * scalars.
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
   * A function that was compiled from text, as the constructor of a dataclass is. Only a variable
   * has this shape.
   */
  record Generated(List<Parameter> parameters) implements Shape {
    public Generated {
      parameters = List.copyOf(parameters);
    }
  }

  /** One parameter of a {@link Generated} function. */
  record Parameter(String name, ParameterNode.Kind kind, boolean hasDefault)
      implements Comparable<Parameter> {
    private static final Comparator<Parameter> ORDER =
        Comparator.comparing(Parameter::name)
            .thenComparing(Parameter::kind)
            .thenComparing(Parameter::hasDefault);

    public boolean isVariadic() {
      return kind == ParameterNode.Kind.VAR_POSITIONAL || kind == ParameterNode.Kind.VAR_KEYWORD;
    }

    @Override
    public int compareTo(Parameter other) {
      return ORDER.compare(this, other);
    }
  }

  /**
   * A {@code partial} or a {@code partialmethod}. Only a variable has this shape.
   *
   * @param positional how many arguments it supplies by position
   */
  record Partial(Shape function, boolean isMethod, int positional, List<String> keywords)
      implements Shape {
    public Partial {
      keywords = Ordering.sortedSet(keywords);
    }
  }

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
