package dev.stubtrace.inferrer.constraint;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * All that is known so far. Many threads may read it, through {@link Solution} and {@link
 * ConstraintGraph}, as long as none writes. Each write gives the cells that it changed. An equal
 * type is no change, so the store keeps the spelling that its readers have seen.
 */
public final class Store {
  final Map<Slot, Inferred> types = new HashMap<>();
  final Map<QualifiedName, GenericClass> generics = new HashMap<>();
  final Map<Routine, CallRules> callRules = new HashMap<>();

  final Map<Routine, Body> bodies = new HashMap<>();
  final Contributions<Probe, Use> uses = new Contributions<>(Use::probe);
  final Contributions<Slot, Flow> flows = new Contributions<>(Flow::target);

  private final Map<Cell, Integer> changedAt = new HashMap<>();
  private int time;

  /** A count that rises with every change. */
  public int time() {
    return time;
  }

  public boolean hasChangedSince(Cell cell, int earlier) {
    return changedAt.getOrDefault(cell, 0) > earlier;
  }

  public List<Cell> put(Slot slot, Inferred inferred) {
    Type before = types.getOrDefault(slot, Solution.initial(slot)).type();
    boolean isSame = before.equals(inferred.type());
    types.put(slot, isSame ? inferred.withType(before) : inferred);
    return isSame ? List.of() : changed(List.of(new Cell.TypeOf(slot)));
  }

  public List<Cell> put(QualifiedName className, GenericClass generic) {
    if (generics.getOrDefault(className, GenericClass.PLAIN).isSameAs(generic)) {
      return List.of();
    }
    generics.put(className, generic);
    return changed(List.of(new Cell.GenericsOf(className)));
  }

  public List<Cell> put(Routine routine, CallRules rules) {
    if (callRules.getOrDefault(routine, CallRules.NONE).equals(rules)) {
      return List.of();
    }
    callRules.put(routine, rules);
    return changed(List.of(new Cell.CallRulesOf(routine)));
  }

  /** How a reading of some code differs from the last. Each piece of code has its own number. */
  public record Reading(
      int code,
      Map<Probe, List<Use>> uses,
      Map<Slot, List<Flow>> flows,
      Map<Routine, Body> bodies) {}

  /** It writes nothing, so this costly part of storing a reading can run in parallel. */
  public Reading compare(int code, Summary summary) {
    return new Reading(
        code,
        uses.changesBy(code, summary.uses()),
        flows.changesBy(code, summary.flows()),
        summary.bodies());
  }

  public List<Cell> put(Reading reading) {
    Set<Cell> changed = new HashSet<>();
    uses.apply(reading.code(), reading.uses());
    reading.uses().keySet().forEach(probe -> changed.add(new Cell.UsesOf(probe.root())));
    flows.apply(reading.code(), reading.flows());
    reading.flows().keySet().forEach(slot -> changed.add(new Cell.FlowsInto(slot)));
    for (Map.Entry<Routine, Body> body : reading.bodies().entrySet()) {
      if (!body.getValue().equals(bodies.put(body.getKey(), body.getValue()))) {
        changed.add(new Cell.BodyOf(body.getKey()));
      }
    }
    return changed(new ArrayList<>(changed));
  }

  private List<Cell> changed(List<Cell> cells) {
    time++;
    cells.forEach(cell -> changedAt.put(cell, time));
    return cells;
  }
}
