package dev.stubtrace.inferrer.propose;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Parts;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Operations;
import dev.stubtrace.inferrer.constraint.ProbeBindings;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.function.Predicate;

/**
 * What is known of one annotation, or of a part of one: the plain type, which it has to hold, and
 * the uses, which it has to serve. Those of a result or a variable are the uses of the clients.
 */
public record Bounds(
    Evidence evidence, Probe probe, Type plain, List<Use> uses, ProbeBindings bindings) {

  /** Those of a parameter, or of a part of one. */
  public static Bounds of(Evidence evidence, Probe probe, Type plain, ProbeBindings bindings) {
    return new Bounds(evidence, probe, plain, evidence.usesOf(probe), bindings);
  }

  public Bounds part(Step step) {
    return at(probe.child(step));
  }

  public Bounds at(Probe other) {
    return of(evidence, other, evidence.typeOf(other), ProbeBindings.NONE);
  }

  public Algebra algebra() {
    return evidence.algebra();
  }

  public ClassHierarchy classes() {
    return algebra().classes();
  }

  public Parts parts() {
    return algebra().parts();
  }

  public Operations operations() {
    return new Operations(algebra());
  }

  public Program program() {
    return evidence.program();
  }

  public Routine routine() {
    return probe.routine();
  }

  /** The alternatives of the plain type, other than None and Unknown. */
  public List<Type> kinds() {
    return PartialTypes.informative(plain);
  }

  public List<Type> kinds(Predicate<Type> test) {
    return kinds().stream().filter(test).toList();
  }

  public Proposal replacing(List<Type> replaced, Type type, String rule, String why) {
    return new Proposal(replaced, type, new Reason(rule, why, line()), true);
  }

  public Proposal replacing(Type replaced, Type type, String rule, String why) {
    return replacing(List.of(replaced), type, rule, why);
  }

  /** In the place of everything but None. */
  public Proposal instead(Type type, String rule, String why) {
    return replacing(PartialTypes.withoutNone(plain).alternatives(), type, rule, why);
  }

  /** In the place of everything. */
  public Proposal exactly(Type type, String rule, String why) {
    return replacing(plain.alternatives(), type, rule, why);
  }

  public Proposal adding(Type type, String rule, String why) {
    return replacing(List.of(), type, rule, why);
  }

  /** What it was in each accepted call. */
  public List<Type> values() {
    return evidence.valuesOf(probe);
  }

  /** Whether its function overrides another, or is overridden. */
  public boolean isInFamily() {
    return evidence.overrides().isInFamily(routine());
  }

  /** The uses without those of the functions that it is handed to, and of overrides. */
  public List<Use> directUses() {
    return evidence.constraints().directUsesOf(probe);
  }

  public List<Use> restrictingUses() {
    return uses.stream().filter(Use::restrictsType).toList();
  }

  public boolean isConstrained() {
    return uses.stream().anyMatch(Use::restrictsType);
  }

  public <C extends Constraint> List<C> constraints(Class<C> kind) {
    return Use.constraints(uses, kind);
  }

  public boolean has(Class<? extends Constraint> kind) {
    return uses.stream().map(Use::constraint).anyMatch(kind::isInstance);
  }

  public List<Constraint.Invocation> callsOf(String method) {
    return constraints(Constraint.Invocation.class).stream()
        .filter(call -> call.method().equals(method))
        .toList();
  }

  /** The calls of the value itself. */
  public List<Constraint.Invocation> calls() {
    return callsOf(Constraint.Invocation.CALL);
  }

  /** Whether the code asks which class the value has. */
  public boolean isDispatchedOn() {
    return uses.stream().map(Use::constraint).anyMatch(Constraint::isClassTest);
  }

  /** Whether its own function calls {@code str(value)}. */
  public boolean isConvertedToText() {
    Constraint toText = new Constraint.Converted(Types.STR);
    return directUses().stream().map(Use::constraint).anyMatch(toText::equals);
  }

  /** Whether it is a parameter that the body does not so much as name. */
  public boolean isIgnored() {
    return probe.isRoot() && probe.isInParameter() && !routine().touches(probe.position());
  }

  /** Whether the uses ask for something, and none of them is out of sight. */
  public boolean isFullyConstrained() {
    return isConstrained() && !escapes();
  }

  /** Whether the body does nothing with the value but pass it to declared parameters. */
  public boolean onlyGoesToLibraries() {
    return isFullyConstrained()
        && !isReturned()
        && !has(Constraint.Stored.class)
        && !has(Constraint.Compared.class)
        && restrictingUses().stream()
            .allMatch(use -> use.constraint() instanceof Constraint.Expected);
  }

  /** The same, where one of them is declared to take any instance of a class. */
  public boolean onlyGoesToLibrariesAs(QualifiedName className) {
    return onlyGoesToLibraries()
        && constraints(Constraint.Expected.class).stream()
            .flatMap(expected -> algebra().opened(expected.byAnyOverload()).stream())
            .anyMatch(one -> one instanceof Type.Instance named && named.name().equals(className));
  }

  /** Whether the value itself is in the result, which would have to widen with it. */
  public boolean isReturned() {
    return probe.occursIn(evidence.resultOf(routine()));
  }

  /** Whether the value goes out of sight, or into a variable too mixed to follow it through. */
  public boolean escapes() {
    return has(Constraint.Escapes.class)
        || has(Constraint.CalledBack.class)
        || uses.stream().anyMatch(this::isLostInStore);
  }

  /**
   * Whether it is kept in a public attribute, where clients may ask more of it than the code does.
   */
  public boolean isPublished() {
    return constraints(Constraint.Stored.class).stream()
        .anyMatch(stored -> !stored.slot().name().simpleName().startsWith("_"));
  }

  private boolean isLostInStore(Use use) {
    return use.constraint() instanceof Constraint.Stored stored
        && !use.probe().occursIn(evidence.solution().typeOf(stored.slot()));
  }

  /** A type from a use, with type variables or plain types for its probes. */
  public Type resolve(Type symbolic) {
    return algebra().join(bindings.apply(symbolic));
  }

  /** A collection once for each call that it covers: {@code Iterable[int] | Iterable[str]}. */
  public Type perCall(Type collection) {
    return Types.union(
        values().stream()
            .flatMap(value -> value.alternatives().stream())
            .filter(one -> algebra().holds(one, collection))
            .filter(one -> !PartialTypes.isBlank(parts().at(one, Content.ITEM)))
            .map(
                one ->
                    parts()
                        .map(
                            collection, (step, part) -> Types.widenLiterals(parts().at(one, step))))
            .toList());
  }

  /** Whether a part has become a type variable. */
  public boolean binds(Step step) {
    return bindings.binds(probe.child(step));
  }

  /** A name for a helper type, from that of the parameter or the function. */
  public String nameHint() {
    return NameHints.of(probe);
  }

  /** The first use in the parameter's own function, or else its header. */
  private int line() {
    if (!(probe.root() instanceof Slot.OfRoutine)) {
      return evidence.solution().of(probe.root()).line();
    }
    return directUses().stream()
        .mapToInt(Use::line)
        .filter(routine()::spans)
        .findFirst()
        .orElseGet(() -> routine().line());
  }
}
