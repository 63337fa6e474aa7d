package dev.stubtrace.inferrer.variable;

import dev.stubtrace.inferrer.algebra.Probe;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Probes that stand for one type variable, each group in the order of its discovery. */
final class ProbeGroups {
  private final List<Set<Probe>> groups = new ArrayList<>();

  void unite(Collection<Probe> probes) {
    Set<Probe> united = new LinkedHashSet<>();
    int first = groups.size();
    for (int i = groups.size() - 1; i >= 0; i--) {
      if (!Collections.disjoint(groups.get(i), probes)) {
        united.addAll(groups.remove(i));
        first = i;
      }
    }
    united.addAll(probes);
    if (!united.isEmpty()) {
      groups.add(Math.min(first, groups.size()), united);
    }
  }

  List<Set<Probe>> all() {
    return List.copyOf(groups);
  }
}
