package dev.stubtrace.inferrer.constraint;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The probes that have become type variables, or that a subclass has fixed. */
public record ProbeBindings(Map<Probe, Binding> bound) {
  public static final ProbeBindings NONE = new ProbeBindings(Map.of());

  /**
   * What one probe stands for.
   *
   * @param coversNone whether None is just one more value of the type, and no case of its own
   */
  public record Binding(Type type, boolean coversNone, Reason reason) {}

  /** A parameter, and the result of its function. */
  public static ProbeBindings linking(Probe parameter, Type type, Type result, Reason reason) {
    Map<Probe, Binding> both = new LinkedHashMap<>();
    both.put(parameter, new Binding(type, false, reason));
    both.put(Probe.of(new Slot.OfResult(parameter.routine())), new Binding(result, true, reason));
    return new ProbeBindings(both);
  }

  public Optional<Type> of(Probe probe) {
    return Optional.ofNullable(bound.get(probe)).map(Binding::type);
  }

  public boolean coversNone(Probe probe) {
    return Optional.ofNullable(bound.get(probe)).filter(Binding::coversNone).isPresent();
  }

  public boolean binds(Probe probe) {
    return bound.containsKey(probe);
  }

  public ProbeBindings with(
      Collection<Probe> probes, Type type, Reason reason, ConstraintGraph constraints) {
    boolean isUnbounded =
        type instanceof Type.Variable variable && variable.upperBound().equals(Types.OBJECT);
    Map<Probe, Binding> more = new LinkedHashMap<>(bound);
    for (Probe probe : probes) {
      boolean coversNone = isUnbounded && !treatsNoneApart(probe, constraints);
      more.put(probe, new Binding(type, coversNone, reason));
    }
    return new ProbeBindings(more);
  }

  private static boolean treatsNoneApart(Probe probe, ConstraintGraph constraints) {
    boolean isDefault =
        probe.isInParameter()
            && probe.isRoot()
            && Constants.isNone(probe.routine().defaultOf(probe.position()));
    return isDefault
        || constraints.usesOf(probe).stream().anyMatch(use -> use.constraint().isPresenceTest());
  }

  public ProbeBindings map(UnaryOperator<Type> function) {
    Map<Probe, Binding> mapped = new LinkedHashMap<>(bound);
    mapped.replaceAll(
        (probe, old) -> new Binding(function.apply(old.type()), old.coversNone(), old.reason()));
    return new ProbeBindings(mapped);
  }

  public ProbeBindings without(Set<Type.Variable> variables) {
    Map<Probe, Binding> kept = new LinkedHashMap<>(bound);
    kept.values().removeIf(binding -> binding.type().contains(variables::contains));
    return new ProbeBindings(kept);
  }

  public ProbeBindings and(ProbeBindings more) {
    Map<Probe, Binding> all = new LinkedHashMap<>(bound);
    all.putAll(more.bound);
    return new ProbeBindings(all);
  }

  /** Why the variables in a type are there. */
  public List<Reason> reasonsFor(Type type) {
    return bound.values().stream()
        .filter(one -> type.contains(one.type()::equals))
        .map(Binding::reason)
        .distinct()
        .toList();
  }

  /** Replaces the probes that are bound, and erases the others. */
  public Type apply(Type symbolic) {
    return Probe.replaceAll(
        symbolic, variable -> asValue(Probe.of(variable), variable.upperBound()));
  }

  /**
   * A ParamSpec is no type of a value: elsewhere its arguments are a tuple or a dict of anything.
   */
  private Type asValue(Probe probe, Type plain) {
    if (paramSpecOf(probe.ancestor(0)).isEmpty()) {
      return applyTo(probe, plain);
    }
    return probe.isRoot()
        ? ClassHierarchy.nominal(plain).<Type>map(ProbeBindings::holdingAnything).orElse(Types.ANY)
        : Types.ANY;
  }

  private static Type holdingAnything(Type.Instance starred) {
    return starred.name().isBuiltin("dict")
        ? Types.dict(Types.STR, Types.ANY)
        : Types.variadicTuple(Types.ANY);
  }

  /** The ParamSpec that {@code *args} or {@code **kwargs} stands for. */
  public Optional<Type> paramSpecOf(Probe starred) {
    return of(starred)
        .filter(
            type ->
                type instanceof Type.Variable variable
                    && variable.kind() == Type.Variable.Kind.PARAM_SPEC);
  }

  public Type applyTo(Probe probe, Type plain) {
    Binding binding = bound.get(probe);
    if (binding == null) {
      return apply(plain);
    }
    return binding.coversNone() ? binding.type() : PartialTypes.keepingNone(plain, binding.type());
  }
}
