package dev.stubtrace.inferrer.choose;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.ProbeBindings;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Replaces the probes in a result or a variable by the types that their parameters were given. */
record Resolver(
    Evidence evidence, ProbeBindings bindings, Function<Slot.OfParameter, Type> parameters) {

  Type resolve(Type symbolic) {
    if (symbolic instanceof Type.Callable callable) {
      Signature signature = callable.signature();
      List<Parameter> taken =
          signature.parameters().stream().map(one -> one.withType(resolveParameter(one))).toList();
      return new Type.Callable(
          signature.withParameters(taken).withResult(resolve(signature.result())));
    } else if (symbolic instanceof Type.Symbolic probe) {
      return resolveProbe(probe);
    }
    Type resolved = symbolic.map(this::resolve);
    return symbolic instanceof Type.Union ? evidence.algebra().join(resolved) : resolved;
  }

  private Type resolveParameter(Parameter parameter) {
    Optional<Probe> probe = Probe.in(parameter.type()).filter(Probe::isInParameter);
    if (parameter.isVariadic()) {
      return probe.flatMap(bindings::of).orElse(Types.ANY);
    }
    return probe
        .map(
            one ->
                bindings.binds(one) ? bindings.applyTo(one, evidence.typeOf(one)) : chosenFor(one))
        .orElseGet(() -> resolve(parameter.type()));
  }

  /** The plain type, where the chosen one has a type variable that means nothing here. */
  private Type chosenFor(Probe probe) {
    Slot.OfParameter parameter = (Slot.OfParameter) probe.root();
    Type chosen =
        evidence.algebra().parts().at(parameter.holding(parameters.apply(parameter)), probe.path());
    boolean isInScope =
        chosen.variables().stream().allMatch(one -> !bindings.reasonsFor(one).isEmpty());
    return isInScope && !(chosen instanceof Type.Never) && !PartialTypes.isBlank(chosen)
        ? chosen
        : evidence.typeOf(probe);
  }

  /** A value widens with its parameter, unless a test has narrowed it on the way. */
  private Type resolveProbe(Type.Symbolic variable) {
    Probe probe = Probe.of(variable);
    if (bindings.binds(probe) || !probe.isInParameter()) {
      return bindings.apply(variable);
    }
    Type seen = Probe.erase(variable);
    if (probe.isOutcome() && seen instanceof Type.None) {
      // A test's callback may have returned None, but code that passes the result on expects more.
      return Types.ANY;
    }
    Type whole = PartialTypes.withoutNone(evidence.typeOf(probe));
    List<Type> kept = seen.alternatives().stream().map(ClassHierarchy::bare).toList();
    if (PartialTypes.isBlank(whole)
        || !whole.alternatives().stream().map(ClassHierarchy::bare).allMatch(kept::contains)) {
      return resolve(variable.upperBound());
    }
    Algebra algebra = evidence.algebra();
    // Code that branches on the type converts the kinds that a rule has added, so they stay inside.
    boolean mayBeConverted = evidence.usesOf(probe).stream().anyMatch(Use::branchesOnType);
    Predicate<Type> came =
        one -> kept.stream().anyMatch(kind -> algebra.holds(kind, ClassHierarchy.bare(one)));
    Type chosen =
        PartialTypes.filter(
            PartialTypes.withoutNone(chosenFor(probe)),
            one -> !mayBeConverted || one instanceof Type.Alias || came.test(one));
    Type rest =
        PartialTypes.filter(seen, one -> one instanceof Type.None || !algebra.holds(one, chosen));
    return Types.union(chosen, PartialTypes.filter(rest, one -> !one.isDynamic()));
  }
}
