package dev.stubtrace.python.semantic;

import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Type.Variable;
import dev.stubtrace.python.type.Types;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects what a relation learns about the variables that are open, and picks their values. */
final class Solver {
  /**
   * What is known of one variable.
   *
   * @param declared the variable with its bound, which other mentions of it may lack
   * @param lower the narrowest type that covers everything passed to it
   */
  private record Bounds(Variable declared, @Nullable Type lower, List<Type> uppers) {}

  /** A moment to go back to. Its map is never changed. */
  static final class State {
    private final Map<Variable, Bounds> bounds;

    private State(Map<Variable, Bounds> bounds) {
      this.bounds = bounds;
    }
  }

  private final Relation relation;
  private State state = new State(Map.of());
  private int freshCount;

  Solver(Relation relation) {
    this.relation = relation;
  }

  State state() {
    return state;
  }

  void restore(State earlier) {
    state = earlier;
  }

  void open(List<Variable> variables) {
    variables.forEach(variable -> put(new Bounds(variable, null, List.of())));
  }

  /** Opens new variables in place of a signature's own, which the other side may mention too. */
  Signature openFresh(Signature signature) {
    return signature.typeParameters().isEmpty()
        ? signature
        : signature.substitute(openFresh(signature.typeParameters()));
  }

  Map<Variable, Variable> openFresh(List<Variable> variables) {
    String mark = "#" + freshCount++;
    Map<Variable, Variable> fresh = new LinkedHashMap<>();
    variables.forEach(one -> fresh.put(one, one.withName(one.name(), one.scope() + mark)));
    for (Variable variable : fresh.values()) {
      Type bound = variable.bound();
      Type fallback = variable.defaultType();
      open(
          List.of(
              variable
                  .withBound(bound == null ? null : bound.substitute(fresh))
                  .withDefault(fallback == null ? null : fallback.substitute(fresh))));
    }
    return fresh;
  }

  boolean isOpen(Type type) {
    return type instanceof Variable && state.bounds.containsKey(type);
  }

  /** Gives the variables of a type that received Any or Unknown that value, for want of better. */
  void fill(Type target, Type dynamic) {
    for (Variable variable : state.bounds.isEmpty() ? List.<Variable>of() : target.variables()) {
      Bounds known = state.bounds.get(variable);
      if (known != null && known.lower == null) {
        put(new Bounds(known.declared, dynamic, known.uppers));
      }
    }
  }

  boolean addLowerBound(Variable variable, Type passed) {
    Bounds known = boundsOf(variable);
    Type source = withLowerBounds(passed);
    if (source.isDynamic() || source.contains(variable::equals)) {
      fill(variable, source.isDynamic() ? source : Types.UNKNOWN);
      return !source.isDynamic()
          || relation.strictness == Strictness.GRADUAL
          || known.declared.upperBound().equals(Types.OBJECT);
    } else if (variable.kind() != Variable.Kind.TYPE_VAR) {
      put(
          new Bounds(
              known.declared,
              known.lower == null || known.lower.isDynamic() ? source : known.lower,
              known.uppers));
      return true;
    }
    Type lower =
        known.declared.constraints().isEmpty()
            ? join(known.lower, source)
            : constraintFor(known, source);
    if (lower == null || !known.uppers.stream().allMatch(upper -> fits(source, upper))) {
      return false;
    }
    put(new Bounds(known.declared, lower, known.uppers));
    Type bound = known.declared.bound();
    return bound == null || relation.assign(source, bound);
  }

  boolean addUpperBound(Variable variable, Type target) {
    Bounds known = boundsOf(variable);
    if (target.isDynamic() || variable.kind() != Variable.Kind.TYPE_VAR) {
      return true;
    } else if (known.lower != null && target.contains(this::isOpen)) {
      return relation.assign(valueOf(known), target);
    } else if (known.lower != null
        ? !fits(known.lower, target)
        : !couldFit(known.declared, target)) {
      return false;
    }
    put(
        new Bounds(
            known.declared,
            boundsOf(variable).lower,
            Stream.concat(known.uppers.stream(), Stream.of(target)).toList()));
    return true;
  }

  /** The signature with each ParamSpec and TypeVarTuple that has its value replaced by it. */
  Signature withKnownParameterLists(Signature signature) {
    Map<Variable, Type> values = new HashMap<>();
    state.bounds.forEach(
        (variable, known) -> {
          if (variable.kind() != Variable.Kind.TYPE_VAR && known.lower != null) {
            values.put(variable, known.lower);
          }
        });
    return values.isEmpty() ? signature : signature.substitute(values);
  }

  Map<Variable, Type> solution(List<Variable> variables) {
    Map<Variable, Type> solution = new LinkedHashMap<>();
    variables.forEach(variable -> solution.put(variable, resolve(variable, new HashSet<>())));
    return solution;
  }

  /** One variable's value may mention others; one that comes back to itself is Unknown. */
  private Type resolve(Type type, Set<Type> underway) {
    if (!isOpen(type)) {
      return type.map(child -> resolve(child, underway));
    } else if (!underway.add(type)) {
      return Types.UNKNOWN;
    }
    Type value = resolve(valueOf(boundsOf((Variable) type)), underway);
    underway.remove(type);
    return value;
  }

  /** The class of a literal is preferred to the literal, where the bounds allow it. */
  private Type valueOf(Bounds known) {
    Type lower = known.lower;
    if (lower == null) {
      Type fallback = known.declared.defaultType();
      return known.uppers.stream()
          .reduce((one, other) -> fits(one, other) ? one : other)
          .orElse(
              fallback == null
                  ? Types.UNKNOWN
                  : fallback instanceof Type.Unpacked items ? items.packed() : fallback);
    }
    Type widened = Types.widenLiterals(lower);
    boolean mayWiden =
        widened.equals(lower)
            || (fits(widened, known.declared.upperBound())
                && known.uppers.stream().allMatch(upper -> fits(widened, upper)));
    return mayWiden ? widened : lower;
  }

  private Type join(@Nullable Type earlier, Type source) {
    if (earlier == null || earlier.isDynamic()) {
      return source;
    } else if (fits(source, earlier)) {
      return earlier.contains(Type::isDynamic) && fits(earlier, source) ? source : earlier;
    }
    return fits(earlier, source) ? source : Types.union(earlier, source);
  }

  private @Nullable Type constraintFor(Bounds known, Type source) {
    Type all = join(known.lower, source);
    List<Type> constraints = known.declared.constraints();
    if (isOpen(all)
        || (all instanceof Variable rigid
            && !rigid.constraints().isEmpty()
            && fits(all, Types.union(constraints)))) {
      return all;
    }
    return constraints.stream()
        .filter(one -> fits(all, one))
        .reduce((one, other) -> fits(other, one) && !fits(one, other) ? other : one)
        .orElse(null);
  }

  private boolean couldFit(Variable variable, Type target) {
    return variable.upperBound().alternatives().stream()
        .anyMatch(
            bound ->
                fits(bound, target)
                    || target.alternatives().stream().anyMatch(one -> fits(one, bound)));
  }

  /** A test that solves nothing: open variables count as Unknown. */
  private boolean fits(Type source, Type target) {
    State before = state;
    boolean fits = relation.assign(erased(source), erased(target));
    state = before;
    return fits;
  }

  private Type erased(Type type) {
    return type.contains(this::isOpen)
        ? type.transform(part -> isOpen(part) ? Types.UNKNOWN : part)
        : type;
  }

  private Type withLowerBounds(Type type) {
    if (!type.contains(this::isOpen)) {
      return type;
    }
    return type.transform(
        part ->
            isOpen(part) && boundsOf((Variable) part).lower != null
                ? valueOf(boundsOf((Variable) part))
                : part);
  }

  private Bounds boundsOf(Variable variable) {
    return Objects.requireNonNull(state.bounds.get(variable));
  }

  private void put(Bounds bounds) {
    Map<Variable, Bounds> changed = new HashMap<>(state.bounds);
    changed.put(bounds.declared, bounds);
    state = new State(changed);
  }
}
