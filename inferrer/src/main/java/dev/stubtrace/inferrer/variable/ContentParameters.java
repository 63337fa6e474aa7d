package dev.stubtrace.inferrer.variable;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

/** Finds the parameters of a class's methods that have to follow one of its type variables. */
record ContentParameters(Evidence evidence, ClassInfo info) {
  /** A group, with those that are handed on as one of its values or are looked up among them. */
  Set<Probe> including(Set<Probe> group) {
    Set<Probe> all = new LinkedHashSet<>(group);
    for (Routine method : evidence.codebase().methodsOf(info)) {
      method
          .arguments()
          .map(Probe::of)
          .forEach(one -> collect(one, evidence.typeOf(one), group, all));
    }
    return all;
  }

  private void collect(Probe probe, Type type, Set<Probe> group, Set<Probe> found) {
    boolean feeds =
        !Collections.disjoint(evidence.constraints().receiversOf(probe, any -> true), group)
            || evidence.constraints().usesOf(probe).stream()
                .anyMatch(use -> joins(use.constraint(), group));
    if (feeds) {
      found.add(probe);
    } else {
      var partsByStep = evidence.algebra().parts().partsOf(type);
      partsByStep.forEach(
          (step, parts) -> collect(probe.child(step), Types.union(parts), group, found));
    }
  }

  private static boolean joins(Constraint constraint, Set<Probe> group) {
    if (constraint instanceof Constraint.Handed handed) {
      return group.contains(handed.to());
    }
    return constraint instanceof Constraint.Alongside lookup
        && lookup.other().alternatives().stream()
            .flatMap(one -> Probe.in(one).stream())
            .anyMatch(group::contains);
  }
}
