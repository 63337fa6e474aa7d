package dev.stubtrace.python.type;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A Python type. {@link Types} has the constants and the factories.
 *
 * <p>The commonest variants are classes that keep their hash, because inference compares types more
 * than it does anything else.
 */
public sealed interface Type {
  /** Nothing is known; written {@code Incomplete}. It behaves as {@link Any} does. */
  record Unknown() implements Type {
    @Override
    public boolean equals(Object other) {
      return other instanceof Unknown;
    }

    @Override
    public int hashCode() {
      return 1;
    }

    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  record Any() implements Type {
    @Override
    public boolean equals(Object other) {
      return other instanceof Any;
    }

    @Override
    public int hashCode() {
      return 2;
    }

    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  record Never() implements Type {
    @Override
    public boolean equals(Object other) {
      return other instanceof Never;
    }

    @Override
    public int hashCode() {
      return 3;
    }

    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  record None() implements Type {
    @Override
    public boolean equals(Object other) {
      return other instanceof None;
    }

    @Override
    public int hashCode() {
      return 4;
    }

    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  /**
   * An instance of a class, with one argument for each type parameter, or with none where they are
   * unknown. {@code tuple[X, ...]} is an instance of {@code tuple} with the argument {@code X}.
   */
  final class Instance implements Type {
    private final QualifiedName name;
    private final List<Type> arguments;
    private final int hash;
    private final int spelling;
    private final boolean hasSymbolic;

    public Instance(QualifiedName name, List<Type> arguments) {
      this.name = name;
      this.arguments = List.copyOf(arguments);
      this.hash = name.hashCode() * 31 + TypeChildren.orderedHash(this.arguments);
      this.spelling = TypeChildren.spellingOf(this.arguments);
      this.hasSymbolic = TypeChildren.anySymbolic(this.arguments);
    }

    @Override
    public int spelling() {
      return spelling;
    }

    public QualifiedName name() {
      return name;
    }

    public List<Type> arguments() {
      return arguments;
    }

    @Override
    public List<Type> children() {
      return arguments;
    }

    @Override
    public boolean hasSymbolic() {
      return hasSymbolic;
    }

    public Type argument(int index) {
      return index < arguments.size() ? arguments.get(index) : Types.UNKNOWN;
    }

    @Override
    public boolean equals(Object other) {
      return this == other
          || (other instanceof Instance that
              && hash == that.hash
              && name.equals(that.name)
              && arguments.equals(that.arguments));
    }

    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  /** A tuple with a type for each position. One of the items may be {@link Unpacked}. */
  record Tuple(List<Type> items) implements Type {
    public Tuple {
      items = List.copyOf(Types.spread(items));
    }

    /** The union of all items, as when the tuple is iterated. */
    public Type itemType() {
      return Types.union(items.stream().map(Types::itemOf).toList());
    }

    public boolean isFixed() {
      for (int i = 0; i < items.size(); i++) {
        if (items.get(i) instanceof Unpacked) {
          return false;
        }
      }
      return true;
    }

    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  /** {@code type[X]}. */
  record ClassObject(Type instance) implements Type {
    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  /**
   * One value of {@code int}, {@code bool}, {@code str}, {@code bytes} or an enum.
   *
   * @param value decimal digits, True or False, the characters unquoted, or the member's name
   */
  record Literal(Instance fallback, String value) implements Type {
    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  /** Two or more alternatives, in no order that matters. Built by {@link Types#union}. */
  final class Union implements Type {
    private final List<Type> members;
    private final int hash;
    private final int spelling;
    private final boolean hasSymbolic;

    public Union(List<Type> members) {
      this.members = List.copyOf(members);
      this.hash = TypeChildren.unorderedHash(this.members);
      this.spelling =
          TypeChildren.spellingOf(this.members) + TypeChildren.orderedHash(this.members);
      this.hasSymbolic = TypeChildren.anySymbolic(this.members);
    }

    @Override
    public int spelling() {
      return spelling;
    }

    public List<Type> members() {
      return members;
    }

    @Override
    public List<Type> children() {
      return members;
    }

    @Override
    public boolean hasSymbolic() {
      return hasSymbolic;
    }

    @Override
    public boolean equals(Object other) {
      return this == other
          || (other instanceof Union union
              && hash == union.hash
              && union.members.size() == members.size()
              && (members.size() > Types.FEW_MEMBERS ? new HashSet<>(union.members) : union.members)
                  .containsAll(members));
    }

    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  record Callable(Signature signature) implements Type {
    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  record Overloaded(List<Signature> signatures) implements Type {
    public Overloaded {
      signatures = List.copyOf(signatures);
    }

    @Override
    public boolean hasSymbolic() {
      return signatures.stream().anyMatch(Signature::hasSymbolic);
    }

    @Override
    public int spelling() {
      return signatures.stream().mapToInt(Signature::spelling).sum();
    }

    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  /** A name for some one type that lies below a bound. */
  sealed interface Bounded extends Type {
    /** The widest type that it can stand for. */
    Type upperBound();
  }

  /**
   * The type of one particular value, which an analysis follows through signatures. It acts as a
   * type variable that nothing solves, and has no children. The bound is part of its identity.
   */
  final class Symbolic implements Bounded {
    /** Says which value it is. An analysis brings its own. */
    public interface Label {}

    private final Label label;
    private final Type bound;
    private final int hash;

    public Symbolic(Label label, Type bound) {
      this.label = label;
      this.bound = bound;
      this.hash = label.hashCode() * 31 + bound.hashCode();
    }

    public Label label() {
      return label;
    }

    @Override
    public List<Type> children() {
      return List.of();
    }

    @Override
    public boolean hasSymbolic() {
      return true;
    }

    @Override
    public Type upperBound() {
      return bound;
    }

    @Override
    public int spelling() {
      return bound.spelling();
    }

    /** The same value, of which more or less is known. */
    public Symbolic withBound(Type newBound) {
      return new Symbolic(label, newBound);
    }

    @Override
    public boolean equals(Object other) {
      return this == other
          || (other instanceof Symbolic that
              && hash == that.hash
              && label.equals(that.label)
              && bound.equals(that.bound));
    }

    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  /** An instance of a class that no stub can name: one from a test, or a local one. */
  record Opaque(String dottedName) implements Type {
    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  /**
   * A type variable, identified by its name and scope alone.
   *
   * @param scope the dotted name of the class, function or alias that binds it
   */
  record Variable(
      String name,
      String scope,
      Variable.Kind kind,
      @Nullable Type bound,
      List<Type> constraints,
      Variance variance,
      @Nullable Type defaultType)
      implements Bounded {
    /** What a variable stands for: a type, {@link Parameters}, or the items of a tuple. */
    public enum Kind {
      TYPE_VAR,
      PARAM_SPEC,
      TYPE_VAR_TUPLE
    }

    public Variable {
      constraints = List.copyOf(constraints);
    }

    public Variable(String name, String scope, Variable.Kind kind) {
      this(name, scope, kind, null, List.of(), Variance.INVARIANT, null);
    }

    public Variable withName(String newName, String newScope) {
      return new Variable(newName, newScope, kind, bound, constraints, variance, defaultType);
    }

    public Variable withBound(@Nullable Type newBound) {
      return new Variable(name, scope, kind, newBound, constraints, variance, defaultType);
    }

    public Variable withConstraints(List<Type> newConstraints) {
      return new Variable(name, scope, kind, bound, newConstraints, variance, defaultType);
    }

    public Variable withVariance(Variance newVariance) {
      return new Variable(name, scope, kind, bound, constraints, newVariance, defaultType);
    }

    public Variable withDefault(@Nullable Type newDefault) {
      return new Variable(name, scope, kind, bound, constraints, variance, newDefault);
    }

    @Override
    public Type upperBound() {
      if (bound != null) {
        return bound;
      }
      return constraints.isEmpty() ? Types.OBJECT : Types.union(constraints);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Variable that && name.equals(that.name) && scope.equals(that.scope);
    }

    @Override
    public int hashCode() {
      return name.hashCode() * 31 + scope.hashCode();
    }

    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  /** {@code Self} in the class {@code owner}. In a {@link Protocol}, use {@link Types#SELF}. */
  record Self(Instance owner) implements Type {
    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  /** A named alias, which the program model expands on demand. */
  record Alias(QualifiedName name, List<Type> arguments) implements Type {
    public Alias {
      arguments = List.copyOf(arguments);
    }

    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  /** {@code TypeIs[X]} where it narrows both ways, else {@code TypeGuard[X]}. */
  record Guard(Type narrowed, boolean narrowsBothWays) implements Type {
    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  /** {@code *X} of a TypeVarTuple or a tuple, or {@code Unpack[X]} of a TypedDict. */
  record Unpacked(Type packed) implements Type {
    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  /** One particular module, as a value. */
  record ModuleObject(String name) implements Type {
    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  /** The value of a ParamSpec. */
  record Parameters(List<Parameter> parameters) implements Type {
    public Parameters {
      parameters = ParameterLists.spliced(parameters);
    }

    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  /** A dict that has a type for each of its keys. */
  sealed interface Keyed extends Type {
    /** One key, and the type of its value. */
    record Field(String name, Type type, boolean required) {}

    List<Field> fields();

    Keyed withFields(List<Field> newFields);
  }

  /** A plain dict whose keys happen to be known. */
  record KnownKeys(KnownKeys.Source source, List<Field> fields) implements Keyed {
    /** How they are known. */
    public enum Source {
      /** A run showed them, which may be chance. */
      SEEN,
      /** The code at hand builds the dict from constant keys. */
      BUILT
    }

    public KnownKeys {
      fields = List.copyOf(fields);
    }

    @Override
    public KnownKeys withFields(List<Field> newFields) {
      return new KnownKeys(source, newFields);
    }

    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  /** A TypedDict that has no declaration yet. */
  record TypedDict(String nameHint, List<Field> fields) implements Keyed {
    public TypedDict {
      fields = List.copyOf(fields);
    }

    @Override
    public TypedDict withFields(List<Field> newFields) {
      return new TypedDict(nameHint, newFields);
    }

    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  /** A protocol that has no declaration yet. */
  record Protocol(String nameHint, List<Member> members) implements Type {
    /** The type of a method is a {@link Callable} or an {@link Overloaded}, without self. */
    public record Member(String name, Protocol.Kind kind, Type type) {}

    public enum Kind {
      METHOD,
      READ_ONLY,
      SETTABLE
    }

    public Protocol {
      members = List.copyOf(members);
    }

    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  /** A recursive alias that has no declaration yet. Its body holds {@link BackReference}s. */
  record Recursive(String nameHint, Type body) implements Type {
    /** The body, with this alias in place of each reference to it. */
    public Type unfold() {
      return unfoldIn(body);
    }

    private Type unfoldIn(Type type) {
      if (type instanceof BackReference reference && reference.nameHint.equals(nameHint)) {
        return this;
      }
      boolean shadows = type instanceof Recursive inner && inner.nameHint.equals(nameHint);
      return shadows ? type : type.map(this::unfoldIn);
    }

    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  /** Stands for the nearest enclosing {@link Recursive} of that name. */
  record BackReference(String nameHint) implements Type {
    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  /** Rebuilds this type with a function applied to its direct children. A variable has none. */
  default Type map(UnaryOperator<Type> function) {
    return TypeChildren.map(this, function);
  }

  /** Rewrites every part, the innermost first. */
  default Type transform(UnaryOperator<Type> function) {
    return function.apply(children().isEmpty() ? this : map(child -> child.transform(function)));
  }

  default List<Type> children() {
    return TypeChildren.of(this);
  }

  /** Whether this type, or any part of it, is {@link Symbolic}. */
  default boolean hasSymbolic() {
    return TypeChildren.anySymbolic(children());
  }

  /** A hash that tells apart equal types whose unions list their members in different orders. */
  default int spelling() {
    return TypeChildren.spellingOf(children());
  }

  /** Visits this type and then every part of it. */
  default void walk(Consumer<Type> visitor) {
    visitor.accept(this);
    for (Type child : children()) {
      child.walk(visitor);
    }
  }

  /** Whether this type, or any part of it, passes the test. */
  default boolean contains(Predicate<Type> test) {
    if (test.test(this)) {
      return true;
    }
    List<Type> parts = children();
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i).contains(test)) {
        return true;
      }
    }
    return false;
  }

  /** The variables that it mentions, in order of first appearance. */
  default List<Variable> variables() {
    Set<Variable> found = new LinkedHashSet<>();
    walk(
        part -> {
          if (part instanceof Variable variable) {
            found.add(variable);
          }
        });
    return new ArrayList<>(found);
  }

  /** Replaces variables all at once. A TypeVarTuple's value is a tuple type. */
  default Type substitute(Map<Variable, ? extends Type> values) {
    if (this instanceof Variable variable) {
      Type value = values.get(variable);
      return value == null ? this : value;
    }
    return values.isEmpty() || children().isEmpty() ? this : map(child -> child.substitute(values));
  }

  /** Replaces {@link Self}, except in a {@link Protocol}, where it means the implementation. */
  default Type substituteSelf(Type receiver) {
    if (this instanceof Self) {
      return receiver;
    }
    return this instanceof Protocol || children().isEmpty()
        ? this
        : map(child -> child.substituteSelf(receiver));
  }

  /** The members of a union, nothing for Never, and otherwise this type alone. */
  default List<Type> alternatives() {
    if (this instanceof Union union) {
      return union.members();
    }
    return this instanceof Never ? List.of() : List.of(this);
  }

  /** The signatures of a {@link Callable} or an {@link Overloaded}; none for other types. */
  default List<Signature> signatures() {
    return this instanceof Callable callable ? List.of(callable.signature()) : List.of();
  }

  /** Whether it is Any or Unknown. */
  default boolean isDynamic() {
    return this instanceof Any || this instanceof Unknown;
  }
}
