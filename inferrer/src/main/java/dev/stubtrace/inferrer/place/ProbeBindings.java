package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.inferrer.fact.Use;
import dev.stubtrace.inferrer.finding.Reason;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  public Optional<Type> of(Probe probe) {
    return Optional.ofNullable(bound.get(probe)).map(Binding::type);
  }

  public boolean binds(Probe probe) {
    return bound.containsKey(probe);
  }

  public ProbeBindings with(Collection<Probe> probes, Type type, Reason reason, Evidence evidence) {
    boolean isUnbounded = type instanceof Type.Variable variable && variable.bound() == null;
    Map<Probe, Binding> more = new LinkedHashMap<>(bound);
    for (Probe probe : probes) {
      boolean coversNone = isUnbounded && !treatsNoneApart(probe, evidence);
      more.put(probe, new Binding(type, coversNone, reason));
    }
    return new ProbeBindings(more);
  }

  private static boolean treatsNoneApart(Probe probe, Evidence evidence) {
    boolean isDefault =
        probe.isInParameter()
            && probe.isRoot()
            && Constants.isNone(probe.routine().parameters().get(probe.position()).defaultValue());
    return isDefault
        || evidence.facts().usesOf(probe).stream()
            .map(Use::need)
            .anyMatch(
                need -> need instanceof Need.Truth || need.equals(new Need.Tested(Types.NONE)));
  }

  public ProbeBindings map(UnaryOperator<Type> function) {
    Map<Probe, Binding> mapped = new LinkedHashMap<>(bound);
    mapped.replaceAll(
        (probe, old) -> new Binding(function.apply(old.type()), old.coversNone(), old.reason()));
    return new ProbeBindings(mapped);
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
  Type apply(Type symbolic) {
    return Probe.replaceAll(
        symbolic, variable -> applyTo(Probe.of(variable), variable.upperBound()));
  }

  Type applyTo(Probe probe, Type plain) {
    Binding binding = bound.get(probe);
    if (binding == null) {
      return apply(plain);
    }
    return binding.coversNone() ? binding.type() : PartialTypes.keepingNone(plain, binding.type());
  }
}
