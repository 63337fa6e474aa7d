package dev.stubtrace.python.semantic;

import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** One question of assignability, with the variables that it may solve on the way. */
final class Relation {
  /** Past these limits the types are taken to fit, so that no input can make the question hang. */
  private static final int MAX_DEPTH = 60;

  private static final int MAX_STEPS = 200_000;

  private record Pair(Type source, Type target) {}

  final Program program;
  final Strictness strictness;
  final Views views;
  final Solver solver = new Solver(this);
  private final List<Pair> assumptions = new ArrayList<>();
  private int depth;
  private int steps;

  Relation(Program program, Strictness strictness) {
    this.program = program;
    this.strictness = strictness;
    this.views = new Views(program);
  }

  boolean assign(Type source, Type target) {
    if (source.equals(target) || depth > MAX_DEPTH || ++steps > MAX_STEPS) {
      return true;
    }
    depth++;
    try {
      return unfolding(source, target);
    } finally {
      depth--;
    }
  }

  boolean isSame(Type source, Type target) {
    return assign(source, target) && assign(target, source);
  }

  /** Runs a test, and forgets what it solved if it fails. */
  boolean attempt(BooleanSupplier test) {
    Solver.State before = solver.state();
    if (test.getAsBoolean()) {
      return true;
    }
    solver.restore(before);
    return false;
  }

  /** Runs a test during which the pair itself counts as fitting, which ends recursive types. */
  boolean assuming(Type source, Type target, BooleanSupplier test) {
    Pair pair = new Pair(source, target);
    if (assumptions.contains(pair) || isGrowing(pair)) {
      return true;
    }
    assumptions.add(pair);
    try {
      return test.getAsBoolean();
    } finally {
      assumptions.remove(assumptions.size() - 1);
    }
  }

  boolean assumesNothing() {
    return assumptions.isEmpty() && steps < MAX_STEPS;
  }

  /** Whether the same two classes keep coming back, each time with larger arguments. */
  private boolean isGrowing(Pair pair) {
    return pair.source instanceof Type.Instance source
        && pair.target instanceof Type.Instance target
        && assumptions.stream()
                .filter(
                    other ->
                        other.source instanceof Type.Instance one
                            && one.name().equals(source.name()))
                .filter(
                    other ->
                        other.target instanceof Type.Instance one
                            && one.name().equals(target.name()))
                .count()
            > 2;
  }

  private boolean unfolding(Type source, Type target) {
    if (solver.isOpen(target)) {
      return solver.addLowerBound((Type.Variable) target, source);
    } else if (solver.isOpen(source)) {
      return solver.addUpperBound((Type.Variable) source, target);
    }
    Type from = program.expand(source);
    Type to = program.expand(target);
    boolean isPlain = from.equals(source) && to.equals(target);
    return isPlain ? expanded(from, to) : assuming(source, target, () -> assign(from, to));
  }

  private boolean expanded(Type source, Type target) {
    if (target.isDynamic()
        || target instanceof Type.Opaque
        || target.equals(Types.OBJECT)
        || source instanceof Type.Never) {
      return true;
    } else if (source.isDynamic()) {
      solver.fill(target, source);
      return strictness == Strictness.GRADUAL;
    } else if (source instanceof Type.Union union) {
      return fromUnion(union, target);
    } else if (target instanceof Type.Union union && toUnion(source, union)) {
      return true;
    } else if (source instanceof Type.Bounded variable) {
      return assign(variable.upperBound(), target);
    }
    return !(target instanceof Type.Union) && single(source, target);
  }

  /** Literals are looked up, not compared one by one: a union may have thousands. */
  private boolean fromUnion(Type.Union source, Type target) {
    Set<Type> literals = new HashSet<>();
    List<Type> others = new ArrayList<>();
    for (Type member : target instanceof Type.Union union ? union.members() : List.of(target)) {
      (member instanceof Type.Literal ? literals : others).add(member);
    }
    Type rest = literals.isEmpty() ? target : Types.union(others);
    Predicate<Type> fits =
        member ->
            member instanceof Type.Literal
                ? literals.contains(member) || (!others.isEmpty() && assign(member, rest))
                : assign(member, target);
    return strictness == Strictness.OVERLAPPING
        ? source.members().stream().anyMatch(member -> attempt(() -> fits.test(member)))
        : source.members().stream().allMatch(fits);
  }

  private boolean toUnion(Type source, Type.Union target) {
    if (target.members().contains(source)) {
      return true;
    }
    // A bare variable takes anything, so it is tried last.
    List<Type> members = new ArrayList<>(target.members());
    members.sort(
        Comparator.comparing(member -> solver.isOpen(member) ? 2 : member.isDynamic() ? 1 : 0));
    if (members.stream().anyMatch(member -> attempt(() -> assign(source, member)))) {
      return true;
    }
    List<Type> values = valuesOf(source);
    return !values.isEmpty() && members.containsAll(values);
  }

  /** All values of {@code bool} or of an enum. */
  private List<Type> valuesOf(Type type) {
    if (type.equals(Types.BOOL)) {
      return List.of(Types.literal(true), Types.literal(false));
    }
    Optional<ClassInfo> info =
        type instanceof Type.Instance instance
            ? program.classInfo(instance.name())
            : Optional.empty();
    return info.filter(ClassInfo::isEnum).flatMap(ClassInfo::body).stream()
        .flatMap(body -> body.symbols().stream())
        .<Type>flatMap(symbol -> program.declarations().enumMember(symbol).stream())
        .toList();
  }

  /** Neither side is a union, an alias or dynamic. */
  private boolean single(Type source, Type target) {
    if (target instanceof Type.Instance instance) {
      return new InstanceRelation(this).assign(source, instance);
    } else if (!target.signatures().isEmpty()) {
      return new CallableRelation(this).assign(source, target.signatures());
    } else if (target instanceof Type.Protocol protocol) {
      return new StructuralRelation(this).toProtocol(source, protocol);
    } else if (target instanceof Type.Keyed) {
      return new StructuralRelation(this).toTypedDict(source, target);
    } else if (target instanceof Type.Tuple tuple) {
      return new TupleRelation(this).assign(source, tuple);
    } else if (target instanceof Type.ClassObject object) {
      return toClassObject(source, object);
    } else if (target instanceof Type.Guard guard) {
      return source instanceof Type.Guard other
          && other.narrowsBothWays() == guard.narrowsBothWays()
          && (guard.narrowsBothWays()
              ? isSame(other.narrowed(), guard.narrowed())
              : assign(other.narrowed(), guard.narrowed()));
    } else if (target instanceof Type.Unpacked unpacked) {
      return source instanceof Type.Unpacked other && assign(other.packed(), unpacked.packed());
    } else if (target instanceof Type.Self) {
      return source instanceof Type.Self;
    }
    return target instanceof Type.None
        ? source.equals(Views.NONE_TYPE)
        : target instanceof Type.Literal && valuesOf(source).equals(List.of(target));
  }

  private boolean toClassObject(Type source, Type.ClassObject target) {
    if (source instanceof Type.ClassObject object) {
      return assign(object.instance(), target.instance());
    }
    // An instance of a metaclass is some class, and nothing says which.
    return program
            .classInfo(views.nominal(source).name())
            .filter(info -> info.derivesFrom(Types.TYPE.name()) || info.hasUnknownAncestor())
            .isPresent()
        && assign(Types.UNKNOWN, target.instance());
  }
}
