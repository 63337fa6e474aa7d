package dev.stubtrace.inferrer.fact;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.python.type.Types;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The facts of the whole codebase, by what they are about. */
public final class FactIndex {
  /** Beyond these, a value is taken to escape: the answer would be slow, and too wide to help. */
  private static final int MAX_FOLLOWED = 120;

  private static final int MAX_PATH = 4;

  private final Map<Probe, List<Use>> uses = new HashMap<>();
  private final Map<Slot, List<Flow>> flows = new LinkedHashMap<>();
  private final Map<Routine, Body> bodies = new HashMap<>();

  public FactIndex(List<Facts> all) {
    for (Facts facts : all) {
      for (Use use : facts.uses()) {
        uses.computeIfAbsent(use.probe(), key -> new ArrayList<>()).add(use);
      }
      for (Flow flow : facts.flows()) {
        flows.computeIfAbsent(flow.target(), key -> new ArrayList<>()).add(flow);
      }
      bodies.putAll(facts.bodies());
    }
  }

  /** Empty for a nested function whose definition cannot be reached. */
  public Optional<Body> bodyOf(Routine routine) {
    return Optional.ofNullable(bodies.get(routine));
  }

  public Set<Slot> targets() {
    return Collections.unmodifiableSet(flows.keySet());
  }

  public List<Flow> flowsInto(Slot slot) {
    return flows.getOrDefault(slot, List.of());
  }

  public List<Use> directUsesOf(Probe probe) {
    return uses.getOrDefault(probe, List.of());
  }

  /** The uses of a probe and of everything that it is handed to, the nearest first. */
  public List<Use> usesOf(Probe probe) {
    return usesOf(probe, use -> true);
  }

  /** The same, through only those uses that pass a test. */
  public List<Use> usesOf(Probe probe, Predicate<Use> applies) {
    List<Use> found = new ArrayList<>();
    Set<Probe> seen = new HashSet<>(Set.of(probe));
    Deque<Probe> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      Probe next = pending.remove();
      directUsesOf(next).stream().filter(applies).forEach(found::add);
      receiversOf(next, applies).stream().filter(seen::add).forEach(pending::add);
      if (seen.size() > MAX_FOLLOWED) {
        found.add(new Use(probe, Types.UNKNOWN, new Need.Escapes(), 0));
        break;
      }
    }
    return found;
  }

  /** Where a probe goes, alone or inside the container that it is a part of. */
  public List<Probe> receiversOf(Probe probe, Predicate<Use> applies) {
    List<Probe> receivers = new ArrayList<>();
    int length = probe.path().size();
    for (int depth = length; depth >= 0; depth--) {
      for (Use use : directUsesOf(probe.ancestor(depth))) {
        if (use.need() instanceof Need.Handed handed && (depth < length || applies.test(use))) {
          receivers.add(handed.to().descend(probe.path().subList(depth, length)));
        }
      }
    }
    receivers.removeIf(receiver -> receiver.path().size() > MAX_PATH);
    return receivers;
  }
}
