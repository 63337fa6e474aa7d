package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.constraint.ProbeBindings;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Parameter;
import dev.stubtrace.python.type.Signature;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the probes in a result or an attribute by the types that their parameters were given.
 */
public final class Resolver {
  private final Evidence evidence;
  private final ProbeBindings bindings;
  private final Describer describer;
  private final @Nullable Routine returning;

  /** {@code returning} is the function whose result this is, and null for a variable. */
  public Resolver(Evidence evidence, ProbeBindings bindings, @Nullable Routine returning) {
    this.returning = returning;
    this.evidence = evidence;
    this.bindings = bindings;
    this.describer = new Describer(evidence, bindings);
  }

  public Type resolve(Type symbolic) {
    if (symbolic instanceof Type.Callable callable) {
      return resolveFunction(callable.signature());
    } else if (Probe.isProbe(symbolic)) {
      return resolveProbe((Type.Symbolic) symbolic);
    }
    Type resolved = symbolic.map(this::resolve);
    return symbolic instanceof Type.Union ? evidence.algebra().join(resolved) : resolved;
  }

  private Type resolveFunction(Signature signature) {
    List<Parameter> parameters =
        signature.parameters().stream().map(one -> one.withType(resolveParameter(one))).toList();
    return new Type.Callable(
        signature.withParameters(parameters).withResult(resolve(signature.result())));
  }

  private Type resolveParameter(Parameter parameter) {
    Optional<Probe> probe = Probe.in(parameter.type()).filter(Probe::isInParameter);
    if (parameter.isVariadic()) {
      return probe.flatMap(bindings::of).orElse(Types.ANY);
    }
    return probe.isPresent()
        ? describer.describe(probe.get(), evidence.typeOf(probe.get()))
        : resolve(parameter.type());
  }

  /** A value widens with its parameter, unless a test has narrowed it on the way. */
  private Type resolveProbe(Type.Symbolic variable) {
    Probe probe = Probe.of(variable);
    if (bindings.binds(probe) || !probe.isInParameter()) {
      return bindings.apply(variable);
    }
    Type seen = Probe.erase(variable);
    if (probe.isOutcome() && seen instanceof Type.None) {
      // A result that is passed on is meant to be more than the None of some test's callback.
      return Types.ANY;
    }
    Type whole = PartialTypes.withoutNone(evidence.typeOf(probe));
    if (!hasEveryClassOf(whole, seen) || PartialTypes.isBlank(whole)) {
      return resolve(variable.upperBound());
    }
    Type none = PartialTypes.filter(seen, Type.None.class::isInstance);
    Type described =
        PartialTypes.filter(
            PartialTypes.withoutNone(describer.describeHeld(probe, whole)),
            one -> comesOut(one, probe, whole));
    Type unseen =
        PartialTypes.filter(
            Types.union(PartialTypes.informative(seen)),
            one -> !evidence.algebra().classes().overlaps(whole, ClassHierarchy.bare(one)));
    return Types.union(described, unseen, none);
  }

  /** A class that the body tests for, but that never came, may be one that it converts. */
  private boolean comesOut(Type taken, Probe probe, Type seen) {
    ClassHierarchy classes = evidence.algebra().classes();
    return !probe.isRoot()
        || !Objects.equals(probe.routine(), returning)
        || !ClassHierarchy.isPlainData(taken)
        || classes.overlaps(seen, ClassHierarchy.bare(taken))
        || evidence
            .specialize(probe.routine(), Map.of(probe.position(), taken))
            .returned()
            .contains(
                part -> part.isDynamic() || classes.overlaps(part, ClassHierarchy.bare(taken)));
  }

  private static boolean hasEveryClassOf(Type whole, Type seen) {
    List<Type> kept = seen.alternatives().stream().map(ClassHierarchy::bare).toList();
    return whole.alternatives().stream().map(ClassHierarchy::bare).allMatch(kept::contains);
  }
}
