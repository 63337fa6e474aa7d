package dev.stubtrace.inferrer.variable;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The probes that stand at one place of a symbolic type, as alternatives of one another.
 *
 * @param others the alternatives there that are no probes
 */
record Occurrence(List<Step> path, List<Type.Symbolic> probes, List<Type> others) {
  /** A probe for one kind of container is looked into: what varies is what the container holds. */
  static List<Occurrence> allIn(Type symbolic, Algebra algebra) {
    List<Occurrence> found = new ArrayList<>();
    collect(symbolic, List.of(), algebra, found);
    return found;
  }

  static Stream<Occurrence> inResultOf(Routine routine, Evidence evidence) {
    return allIn(evidence.resultOf(routine), evidence.algebra()).stream();
  }

  List<Probe> identities() {
    return probes.stream().map(Probe::of).distinct().toList();
  }

  boolean hasAnyOf(Set<Probe> group) {
    return probes.stream().map(Probe::of).anyMatch(group::contains);
  }

  private static void collect(Type type, List<Step> path, Algebra algebra, List<Occurrence> found) {
    List<Type.Symbolic> probes = new ArrayList<>();
    List<Type> others = new ArrayList<>();
    for (Type one : type.alternatives()) {
      if (!Probe.isProbe(one)) {
        others.add(one);
      } else if (isOneContainer(Probe.boundOf(one))) {
        others.addAll(Probe.boundOf(one).alternatives());
      } else {
        probes.add((Type.Symbolic) one);
      }
    }
    if (!probes.isEmpty()) {
      found.add(new Occurrence(path, probes, others));
    }
    Type holders = PartialTypes.mapAlternatives(Types.union(others), ClassHierarchy::withoutKeys);
    for (var part : algebra.parts().partsOf(holders).entrySet()) {
      List<Step> deeper = Stream.concat(path.stream(), Stream.of(part.getKey())).toList();
      collect(Types.union(part.getValue()), deeper, algebra, found);
    }
  }

  private static boolean isOneContainer(Type bound) {
    List<Type> kinds = PartialTypes.informative(bound);
    boolean areClasses =
        !kinds.isEmpty() && kinds.stream().allMatch(Type.ClassObject.class::isInstance);
    return areClasses
        || (kinds.size() == 1 && kinds.get(0).signatures().isEmpty() && kinds.get(0).hasSymbolic());
  }
}
