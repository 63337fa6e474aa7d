package dev.stubtrace.inferrer.fact;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.finding.Inferred;
import dev.stubtrace.python.type.QualifiedName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * All that is known so far. Many threads may read it, through {@link Knowledge} and {@link
 * FactIndex}, as long as none writes. Each write gives the cells that it changed.
 */
public final class Store {
  final Map<Slot, Inferred> types = new HashMap<>();
  final Map<QualifiedName, GenericClass> generics = new HashMap<>();
  final Map<Routine, CallRules> callRules = new HashMap<>();
  final Map<Routine, Body> bodies = new HashMap<>();
  final Contributions<Probe, Use> uses = new Contributions<>(Use::probe);
  final Contributions<Slot, Flow> flows = new Contributions<>(Flow::target);

  public List<Cell> put(Slot slot, Inferred inferred) {
    Inferred before =
        Objects.requireNonNullElse(types.put(slot, inferred), Knowledge.initial(slot));
    return before.type().equals(inferred.type()) ? List.of() : List.of(new Cell.TypeOf(slot));
  }

  public List<Cell> put(QualifiedName className, GenericClass generic) {
    GenericClass before =
        Objects.requireNonNullElse(generics.put(className, generic), GenericClass.PLAIN);
    return before.isSameAs(generic) ? List.of() : List.of(new Cell.GenericsOf(className));
  }

  public List<Cell> put(Routine routine, CallRules rules) {
    CallRules before = Objects.requireNonNullElse(callRules.put(routine, rules), CallRules.NONE);
    return before.equals(rules) ? List.of() : List.of(new Cell.CallRulesOf(routine));
  }

  /** Replaces what an earlier reading of the same code showed. Each piece has its own number. */
  public List<Cell> put(int code, Facts facts) {
    List<Cell> changed = new ArrayList<>();
    uses.replace(code, facts.uses()).forEach(probe -> changed.add(new Cell.UsesOf(probe.root())));
    flows.replace(code, facts.flows()).forEach(slot -> changed.add(new Cell.FlowsInto(slot)));
    facts
        .bodies()
        .forEach(
            (routine, body) -> {
              if (!body.equals(bodies.put(routine, body))) {
                changed.add(new Cell.BodyOf(routine));
              }
            });
    return changed;
  }
}
