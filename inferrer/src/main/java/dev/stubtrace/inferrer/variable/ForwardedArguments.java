package dev.stubtrace.inferrer.variable;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.ProbeBindings;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.semantic.Argument;
import dev.stubtrace.python.type.Type;
import java.util.LinkedHashSet;
import java.util.List;

/**
 * Gives a ParamSpec to a function that is called with another's {@code *args} and {@code **kwargs}.
 */
record ForwardedArguments(Evidence evidence, Routine routine) {
  ProbeBindings addTo(ProbeBindings known) {
    ProbeBindings bindings = known;
    List<Routine> routines = evidence.codebase().routines();
    for (int id = routine.id(); id < routines.size() && routines.get(id).isWithin(routine); id++) {
      for (int position : routines.get(id).argumentPositions()) {
        bindings = forwardingTo(Probe.of(routines.get(id), position), bindings);
      }
    }
    return bindings;
  }

  private ProbeBindings forwardingTo(Probe callee, ProbeBindings known) {
    List<Use> calls =
        evidence.constraints().directUsesOf(callee).stream()
            .filter(use -> use.constraint().callsValue())
            .toList();
    List<List<Probe>> byCall =
        Use.constraints(calls, Constraint.Invocation.class).stream()
            .map(this::forwardedBy)
            .toList();
    List<Probe> forwarded = byCall.stream().flatMap(List::stream).toList();
    boolean alwaysForwards = !calls.isEmpty() && byCall.stream().noneMatch(List::isEmpty);
    if (!alwaysForwards || forwarded.stream().anyMatch(known::binds)) {
      return known;
    }
    Reason reason =
        new Reason("param-spec", "*args and **kwargs are forwarded to it", calls.get(0).line());
    String name = VariableBounds.fresh("P", routine.dottedName(), known).name();
    Type parameters = new Type.Variable(name, routine.dottedName(), Type.Variable.Kind.PARAM_SPEC);
    return withResultOf(
        callee, known.with(forwarded, parameters, reason, evidence.constraints()), reason);
  }

  /** The two starred parameters that a call ends with; none if it ends otherwise. */
  private List<Probe> forwardedBy(Constraint.Invocation call) {
    List<Argument> rest =
        call.arguments().stream().dropWhile(one -> one.kind() == Argument.Kind.POSITIONAL).toList();
    List<Probe> probes =
        rest.stream()
            .filter(
                one -> one.kind() == Argument.Kind.STAR || one.kind() == Argument.Kind.DOUBLE_STAR)
            .flatMap(one -> Probe.in(one.type()).stream())
            .filter(probe -> probe.routine().isWithin(routine) && probe.isStarred())
            .toList();
    return rest.size() == 2 && probes.size() == 2 ? probes : List.of();
  }

  /** Adds a variable for what the callee gives, awaited or not, where the wrapper returns that. */
  private ProbeBindings withResultOf(Probe callee, ProbeBindings known, Reason reason) {
    Probe result = callee.child(Content.RESULT);
    List<Probe> returned =
        Occurrence.inResultOf(routine, evidence)
            .flatMap(output -> output.identities().stream())
            .filter(probe -> probe.equals(result) || probe.equals(result.child(Content.RESULT)))
            .toList();
    return new VariableBounds(evidence).bind(new LinkedHashSet<>(returned), routine, known, reason);
  }
}
