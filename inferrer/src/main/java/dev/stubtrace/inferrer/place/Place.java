package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.inferrer.fact.Use;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;

/** A parameter, or a part of one, with all the uses that it has to serve. */
final class Place {
  private final Evidence evidence;
  private final Probe probe;
  private final Bindings bindings;
  private final List<Use> uses;

  Place(Evidence evidence, Probe probe, Bindings bindings) {
    this.evidence = evidence;
    this.probe = probe;
    this.bindings = bindings;
    this.uses = new Demands(evidence).usesOf(probe, use -> true);
  }

  Evidence evidence() {
    return evidence;
  }

  Algebra algebra() {
    return evidence.algebra();
  }

  Program program() {
    return evidence.program();
  }

  Probe probe() {
    return probe;
  }

  Routine routine() {
    return evidence.routineOf(probe);
  }

  List<Use> uses() {
    return uses;
  }

  <N extends Need> List<N> needs(Class<N> kind) {
    return uses.stream().map(Use::need).filter(kind::isInstance).map(kind::cast).toList();
  }

  List<Need.Invocation> callsOf(String method) {
    return needs(Need.Invocation.class).stream()
        .filter(call -> call.method().equals(method))
        .toList();
  }

  /** Whether the code asks which class the value has. A test for None is no such question. */
  boolean isDispatchedOn() {
    return needs(Need.Tested.class).stream().anyMatch(test -> !(test.type() instanceof Type.None));
  }

  /** Whether the value itself is in the result, which would have to widen with it. */
  boolean isReturned() {
    return Probe.allIn(evidence.resultOf(routine())).stream()
        .anyMatch(one -> Probe.in(one).orElseThrow().equals(probe));
  }

  /** Whether a wider type would serve every use that one alternative can reach. */
  boolean admits(Type alternative, Type wider) {
    return new Demands(evidence).admits(probe, alternative, wider);
  }

  /** Whether the value goes only to declared parameters, all of which take a wider type. */
  boolean isOnlyHandedOn(Type alternative, Type wider) {
    List<Use> demanding = uses.stream().filter(Demands::isDemanding).toList();
    return !demanding.isEmpty()
        && demanding.stream()
            .allMatch(
                use ->
                    use.need() instanceof Need.Expected declared
                        && takesBoth(declared.byAnyOverload(), alternative, wider))
        && needs(Need.Stored.class).isEmpty()
        && needs(Need.Compared.class).isEmpty()
        && !escapes()
        && !isReturned();
  }

  private boolean takesBoth(Type declared, Type one, Type other) {
    return program().isAssignable(one, declared)
        && program().isAssignable(other, declared)
        && !program().isAssignable(Types.OBJECT, declared);
  }

  boolean escapes() {
    return !needs(Need.Escapes.class).isEmpty();
  }

  /** A type from a use, with type variables or plain types for its probes. */
  Type resolve(Type symbolic) {
    return algebra().join(bindings.apply(symbolic));
  }

  /** A name for a helper type, from that of the parameter. */
  String nameHint() {
    return Hints.ofProbe(routine(), probe);
  }

  /** The first use in the parameter's own function, or else its header. */
  int line() {
    return evidence.facts().directUsesOf(probe).stream()
        .mapToInt(Use::line)
        .filter(line -> line >= routine().line())
        .findFirst()
        .orElseGet(() -> routine().line());
  }
}
