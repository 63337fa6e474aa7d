package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.Gaps;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.finding.Reason;
import dev.stubtrace.python.type.Type;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The probes that have become type variables, or that a subclass has fixed. */
public record Bindings(Map<Probe, Type> types, Map<Probe, Reason> reasons) {
  public static final Bindings NONE = new Bindings(Map.of(), Map.of());

  public Optional<Type> of(Probe probe) {
    return Optional.ofNullable(types.get(probe));
  }

  public Bindings with(Collection<Probe> probes, Type type, Reason reason) {
    Map<Probe, Type> moreTypes = new LinkedHashMap<>(types);
    Map<Probe, Reason> moreReasons = new LinkedHashMap<>(reasons);
    for (Probe probe : probes) {
      moreTypes.put(probe, type);
      moreReasons.put(probe, reason);
    }
    return new Bindings(moreTypes, moreReasons);
  }

  public Bindings map(UnaryOperator<Type> function) {
    Map<Probe, Type> mapped = new LinkedHashMap<>(types);
    mapped.replaceAll((probe, type) -> function.apply(type));
    return new Bindings(mapped, reasons);
  }

  public Bindings and(Bindings more) {
    Map<Probe, Type> allTypes = new LinkedHashMap<>(types);
    Map<Probe, Reason> allReasons = new LinkedHashMap<>(reasons);
    allTypes.putAll(more.types);
    allReasons.putAll(more.reasons);
    return new Bindings(allTypes, allReasons);
  }

  /** Replaces the probes that are bound, and erases the others. */
  public Type apply(Type symbolic) {
    return Probe.replaceAll(
        symbolic,
        variable ->
            of(Probe.in(variable).orElseThrow())
                .map(bound -> Gaps.keepingNone(variable.upperBound(), bound))
                .orElseGet(() -> apply(variable.upperBound())));
  }
}
