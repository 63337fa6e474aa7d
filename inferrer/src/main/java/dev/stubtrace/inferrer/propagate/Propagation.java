package dev.stubtrace.inferrer.propagate;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Overrides;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.evidence.Observations;
import dev.stubtrace.inferrer.fact.FactIndex;
import dev.stubtrace.inferrer.fact.Facts;
import dev.stubtrace.inferrer.fact.Knowledge;
import dev.stubtrace.inferrer.finding.Inferred;
import dev.stubtrace.inferrer.flow.Interpreter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads every body with what is known, derives the types of all slots from that, and repeats until
 * nothing changes. A round sees only the one before it, so its work can run in any order.
 */
public final class Propagation {
  /** Real code settles sooner. The bound ends the rare types that would alternate for ever. */
  private static final int MAX_ROUNDS = 10;

  private final Codebase codebase;
  private final List<Function<Interpreter, Facts>> bodies = new ArrayList<>();

  private Propagation(Codebase codebase) {
    this.codebase = codebase;
    codebase.scopes().forEach(scope -> bodies.add(interpreter -> interpreter.read(scope)));
    codebase.routines().stream()
        .filter(routine -> routine.enclosing().isEmpty())
        .forEach(routine -> bodies.add(interpreter -> interpreter.read(routine)));
  }

  public static Evidence run(Codebase codebase, Algebra algebra, Observations observations) {
    FactIndex noFacts = new FactIndex(List.of());
    return new Propagation(codebase)
        .settle(
            new Evidence(
                codebase,
                algebra,
                new Overrides(codebase),
                observations,
                noFacts,
                Knowledge.NOTHING));
  }

  private Evidence settle(Evidence start) {
    Evidence evidence = with(start, start.facts(), derive(start));
    List<Facts> facts = Collections.nCopies(bodies.size(), Facts.empty());
    Predicate<Facts> isOutdated = any -> true;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      facts = reread(evidence, facts, isOutdated);
      Knowledge before = evidence.knowledge();
      Evidence read = with(evidence, new FactIndex(facts), before);
      evidence = with(read, read.facts(), derive(read));
      Set<Slot> changed = changed(before, evidence.knowledge());
      if (changed.isEmpty()) {
        break;
      }
      isOutdated = known -> known.reads().stream().anyMatch(changed::contains);
    }
    return evidence;
  }

  private List<Facts> reread(Evidence evidence, List<Facts> known, Predicate<Facts> isOutdated) {
    Interpreter interpreter = new Interpreter(codebase, evidence.algebra(), evidence.knowledge());
    return IntStream.range(0, bodies.size())
        .parallel()
        .mapToObj(
            i -> isOutdated.test(known.get(i)) ? bodies.get(i).apply(interpreter) : known.get(i))
        .toList();
  }

  private Knowledge derive(Evidence evidence) {
    Set<Slot> all = new LinkedHashSet<>(evidence.observations().variables().slots());
    all.addAll(evidence.facts().targets());
    for (Routine routine : codebase.routines()) {
      all.add(new Slot.OfResult(routine));
      routine.argumentPositions().forEach(i -> all.add(new Slot.OfParameter(routine, i)));
    }
    return new Knowledge(
        List.copyOf(all).parallelStream()
            .collect(Collectors.toConcurrentMap(slot -> slot, slot -> derive(evidence, slot))));
  }

  private static Inferred derive(Evidence evidence, Slot slot) {
    if (slot instanceof Slot.OfParameter parameter) {
      return new ParameterTypes(evidence).derive(parameter);
    }
    return slot instanceof Slot.OfResult result
        ? new ResultTypes(evidence).derive(result.routine())
        : new VariableTypes(evidence).derive((Slot.OfVariable) slot);
  }

  private static Set<Slot> changed(Knowledge before, Knowledge after) {
    return after.slots().keySet().parallelStream()
        .filter(slot -> !after.typeOf(slot).equals(before.typeOf(slot)))
        .collect(Collectors.toSet());
  }

  private static Evidence with(Evidence evidence, FactIndex facts, Knowledge knowledge) {
    return new Evidence(
        evidence.codebase(),
        evidence.algebra(),
        evidence.overrides(),
        evidence.observations(),
        facts,
        knowledge);
  }
}
