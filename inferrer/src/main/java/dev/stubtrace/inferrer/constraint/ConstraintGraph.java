package dev.stubtrace.inferrer.constraint;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.limit.Limit;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The uses, flows and bodies of the whole codebase, by what they are about.
 *
 * @param onRead hears of each cell that is looked at
 */
public record ConstraintGraph(Store store, Consumer<Cell> onRead) {
  /** Empty for a nested function whose definition cannot be reached. */
  public Optional<Body> bodyOf(Routine routine) {
    onRead.accept(new Cell.BodyOf(routine));
    return Optional.ofNullable(store.bodies.get(routine));
  }

  public List<Body.Exit> exitsOf(Routine routine) {
    return bodyOf(routine).map(Body::exits).orElse(List.of());
  }

  public List<Flow> flowsInto(Slot slot) {
    onRead.accept(new Cell.FlowsInto(slot));
    return store.flows.get(slot);
  }

  /** The types that reach a slot in one way. */
  public Stream<Type> typesInto(Slot slot, Flow.Kind way) {
    return flowsInto(slot).stream().filter(flow -> flow.kind() == way).map(Flow::type);
  }

  public List<Use> directUsesOf(Probe probe) {
    onRead.accept(new Cell.UsesOf(probe.root()));
    return store.uses.get(probe);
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
      for (Use use : directUsesOf(next)) {
        if (applies.test(use)) {
          found.add(use);
        }
      }
      for (Probe receiver : receiversOf(next, applies)) {
        if (seen.add(receiver)) {
          pending.add(receiver);
        }
      }
      if (Limit.RECEIVERS.isExceededBy(seen.size())) {
        found.add(new Use(probe, Types.UNKNOWN, new Constraint.Escapes(), 0));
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
        if (use.constraint() instanceof Constraint.Handed handed
            && (depth < length || applies.test(use))) {
          receivers.add(handed.to().descend(probe.path().subList(depth, length)));
        }
      }
    }
    receivers.removeIf(receiver -> Limit.HANDED_DEPTH.isExceededBy(receiver.path().size()));
    return receivers;
  }
}
