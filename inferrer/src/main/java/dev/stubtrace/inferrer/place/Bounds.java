package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.Parts;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.ProbeBindings;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;

/** A parameter, or a part of one, with all the uses that it has to serve. */
final class Bounds {
  private final Evidence evidence;
  private final Probe probe;
  private final ProbeBindings bindings;
  private final Demands demands;
  private final List<Use> uses;

  Bounds(Evidence evidence, Probe probe, ProbeBindings bindings) {
    this.evidence = evidence;
    this.probe = probe;
    this.bindings = bindings;
    this.demands = new Demands(evidence);
    this.uses = demands.usesOf(probe);
  }

  /** The place of one part, without type variables. */
  Bounds part(Step step) {
    return at(probe.child(step));
  }

  /** The place of another probe, without type variables. */
  Bounds at(Probe other) {
    return new Bounds(evidence, other, ProbeBindings.NONE);
  }

  Evidence evidence() {
    return evidence;
  }

  Algebra algebra() {
    return evidence.algebra();
  }

  ClassHierarchy classes() {
    return algebra().classes();
  }

  Parts parts() {
    return algebra().parts();
  }

  Program program() {
    return evidence.program();
  }

  Probe probe() {
    return probe;
  }

  Routine routine() {
    return probe.routine();
  }

  List<Use> uses() {
    return uses;
  }

  List<Use> restrictingUses() {
    return uses.stream().filter(Use::restrictsType).toList();
  }

  boolean isConstrained() {
    return uses.stream().anyMatch(Use::restrictsType);
  }

  <N extends Constraint> List<N> constraints(Class<N> kind) {
    return Use.constraints(uses, kind);
  }

  boolean has(Class<? extends Constraint> kind) {
    return uses.stream().map(Use::constraint).anyMatch(kind::isInstance);
  }

  List<Constraint.Invocation> callsOf(String method) {
    return constraints(Constraint.Invocation.class).stream()
        .filter(call -> call.method().equals(method))
        .toList();
  }

  /** Whether the code asks which class the value has. */
  boolean isDispatchedOn() {
    return uses.stream().map(Use::constraint).anyMatch(Constraint::isClassTest);
  }

  /** Whether it is a parameter that the body does not so much as name. */
  boolean isIgnored() {
    return probe.isRoot() && probe.isInParameter() && !routine().touches(probe.position());
  }

  /** Whether the uses ask for something, and none of them is out of sight. */
  boolean showsItsNeeds() {
    return isConstrained() && !escapes();
  }

  /** Whether the value itself is in the result, which would have to widen with it. */
  boolean isReturned() {
    return probe.occursIn(evidence.resultOf(routine()));
  }

  /** Whether a wider type would serve every use that one alternative can reach. */
  boolean admits(Type alternative, Type wider) {
    return demands.admits(probe, alternative, wider);
  }

  /** Whether the value goes only to declared parameters, all of which take a wider type. */
  boolean isOnlyHandedOn(Type alternative, Type wider) {
    if (!showsItsNeeds() || has(Constraint.Stored.class) || has(Constraint.Compared.class)) {
      return false;
    }
    return restrictingUses().stream()
            .allMatch(use -> takesBoth(use.constraint(), alternative, wider))
        && !isReturned();
  }

  private boolean takesBoth(Constraint constraint, Type one, Type other) {
    if (!(constraint instanceof Constraint.Expected expected)) {
      return false;
    }
    Type declared = expected.byAnyOverload();
    return program().isAssignable(one, declared)
        && program().isAssignable(other, declared)
        && !program().isAssignable(Types.OBJECT, declared);
  }

  /** Whether the value goes out of sight, or into a variable too mixed to follow it through. */
  boolean escapes() {
    return uses.stream()
        .anyMatch(
            use ->
                use.constraint() instanceof Constraint.Escapes
                    || use.constraint() instanceof Constraint.CalledBack
                    || isLostInStore(use));
  }

  /**
   * Whether it is kept in a public attribute, of which clients may ask more than the code at hand
   * does.
   */
  boolean isPublished() {
    return constraints(Constraint.Stored.class).stream()
        .anyMatch(stored -> !stored.slot().name().simpleName().startsWith("_"));
  }

  private boolean isLostInStore(Use use) {
    return use.constraint() instanceof Constraint.Stored stored
        && Probe.allIn(evidence.solution().typeOf(stored.slot())).stream()
            .map(Probe::of)
            .noneMatch(use.probe()::equals);
  }

  /** A type from a use, with type variables or plain types for its probes. */
  Type resolve(Type symbolic) {
    return algebra().join(bindings.apply(symbolic));
  }

  /** Whether a part has become a type variable. */
  boolean binds(Step step) {
    return bindings.binds(probe.child(step));
  }

  /** The ParamSpec that a starred argument forwards. */
  Optional<Type> paramSpecOf(Type starred) {
    return Probe.in(starred).flatMap(bindings::paramSpecOf);
  }

  /** A name for a helper type, from that of the parameter. */
  String nameHint() {
    return NameHints.ofProbe(routine(), probe);
  }

  /** The first use in the parameter's own function, or else its header. */
  int line() {
    return evidence.constraints().directUsesOf(probe).stream()
        .mapToInt(Use::line)
        .filter(line -> line >= routine().line())
        .findFirst()
        .orElseGet(() -> routine().line());
  }
}
