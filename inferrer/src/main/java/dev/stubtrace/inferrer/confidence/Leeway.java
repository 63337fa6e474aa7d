package dev.stubtrace.inferrer.confidence;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Operations;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Measures how much more than a candidate the body of a function would take. */
final class Leeway {
  private static final List<Type> COMMON_TYPES =
      List.of(
          Types.STR,
          Types.BYTES,
          Types.INT,
          Types.FLOAT,
          Types.builtin("list"),
          Types.builtin("dict"));

  private static final int MOST_USES_TRIED = 8;

  private final Evidence evidence;
  private final Slot slot;
  private final Map<Probe, List<Type>> served = new HashMap<>();

  Leeway(Evidence evidence, Slot slot) {
    this.evidence = evidence;
    this.slot = slot;
  }

  void addTo(Features features, Type candidate) {
    Probe whole = Probe.of(slot);
    Map<Probe, Type> parts = new LinkedHashMap<>();
    if (slot instanceof Slot.OfParameter parameter) {
      addParts(whole, parameter.holding(candidate), parts);
    }
    boolean isPlainParameter = whole.isInParameter() && !whole.isStarred();
    features.add("commonTypesServed", isPlainParameter ? servedAt(whole).size() : -1);
    features.add("commonTypesRefused", isPlainParameter ? refusedAt(whole, candidate) : -1);
    features.add(
        "commonPartsRefused",
        parts.entrySet().stream()
            .mapToLong(part -> refusedAt(part.getKey(), part.getValue()))
            .max()
            .orElse(-1));
  }

  private void addParts(Probe probe, Type type, Map<Probe, Type> found) {
    for (Map.Entry<Step, List<Type>> part : evidence.algebra().parts().partsOf(type).entrySet()) {
      Probe child = probe.child(part.getKey());
      Type held = Types.union(part.getValue());
      found.put(child, held);
      addParts(child, held, found);
    }
  }

  private long refusedAt(Probe probe, Type type) {
    return servedAt(probe).stream().filter(one -> !evidence.algebra().holds(one, type)).count();
  }

  /** The common types that could serve the uses. */
  private List<Type> servedAt(Probe probe) {
    return served.computeIfAbsent(probe, this::findServed);
  }

  private List<Type> findServed(Probe probe) {
    Operations operations = new Operations(evidence.algebra());
    List<Use> unguarded =
        evidence.usesOf(probe).stream()
            .filter(use -> use.restrictsType() && !use.isAttempted())
            .limit(MOST_USES_TRIED)
            .toList();
    return COMMON_TYPES.stream()
        .filter(one -> unguarded.stream().allMatch(use -> operations.meets(one, use.constraint())))
        .toList();
  }
}
