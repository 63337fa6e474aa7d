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
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
  /** A type that feeds itself may grow for ever, so a slot keeps the one that it has by then. */
  private static final int MAX_CHANGES = 3;

  /** How far along a chain of calls a type is carried. */
  private static final int MAX_ROUNDS = 6;

  private final Codebase codebase;
  private final List<Function<Interpreter, Facts>> bodies = new ArrayList<>();
  private final Map<Slot, Integer> changes = new HashMap<>();

  private Propagation(Codebase codebase) {
    this.codebase = codebase;
    codebase.scopes().forEach(scope -> bodies.add(interpreter -> interpreter.read(scope)));
    codebase.routines().stream()
        .filter(routine -> routine.enclosing().isEmpty())
        .forEach(routine -> bodies.add(interpreter -> interpreter.read(routine)));
  }

  public static Evidence run(Codebase codebase, Algebra algebra, Observations observations) {
    FactIndex noFacts = new FactIndex(List.of());
    Overrides overrides = new Overrides(codebase);
    Interpreter interpreter = new Interpreter(codebase, algebra);
    Evidence start = new Evidence(codebase, algebra, overrides, observations, noFacts, interpreter);
    return new Propagation(codebase).settle(start);
  }

  private Evidence settle(Evidence start) {
    Evidence evidence = start.with(start.facts(), derive(start, start.facts()));
    List<Facts> facts = Collections.nCopies(bodies.size(), Facts.empty());
    Predicate<Facts> isOutdated = any -> true;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      facts = reread(evidence, facts, isOutdated);
      Evidence read = evidence.with(new FactIndex(facts), evidence.knowledge());
      evidence = read.with(read.facts(), derive(read, evidence.facts()));
      Set<Slot> changed = changed(read.knowledge(), evidence.knowledge());
      if (changed.isEmpty()) {
        break;
      }
      changed.forEach(slot -> changes.merge(slot, 1, Integer::sum));
      isOutdated = known -> known.reads().stream().anyMatch(changed::contains);
    }
    return evidence;
  }

  private List<Facts> reread(Evidence evidence, List<Facts> known, Predicate<Facts> isOutdated) {
    Interpreter interpreter = evidence.interpreter();
    return IntStream.range(0, bodies.size())
        .parallel()
        .mapToObj(
            i -> isOutdated.test(known.get(i)) ? bodies.get(i).apply(interpreter) : known.get(i))
        .toList();
  }

  private Knowledge derive(Evidence evidence, FactIndex earlier) {
    Function<Slot, Inferred> next =
        slot ->
            isSettled(slot, evidence, earlier)
                ? evidence.knowledge().of(slot)
                : derive(evidence, slot);
    return new Knowledge(
        allSlots(evidence).parallelStream()
            .collect(Collectors.toConcurrentMap(slot -> slot, next)));
  }

  private static Inferred derive(Evidence evidence, Slot slot) {
    if (slot instanceof Slot.OfParameter parameter) {
      return new ParameterTypes(evidence).derive(parameter);
    }
    return slot instanceof Slot.OfResult result
        ? new ResultTypes(evidence).derive(result.routine())
        : new VariableTypes(evidence).derive((Slot.OfVariable) slot);
  }

  private List<Slot> allSlots(Evidence evidence) {
    Set<Slot> all = new LinkedHashSet<>(evidence.observations().variables().slots());
    all.addAll(evidence.facts().targets());
    for (Routine routine : codebase.routines()) {
      all.add(new Slot.OfResult(routine));
      routine.argumentPositions().forEach(i -> all.add(new Slot.OfParameter(routine, i)));
    }
    return List.copyOf(all);
  }

  /** Whether deriving a slot again is over, or would give what it gave before. */
  private boolean isSettled(Slot slot, Evidence evidence, FactIndex earlier) {
    if (changes.getOrDefault(slot, 0) >= MAX_CHANGES) {
      return true;
    } else if (!evidence.knowledge().slots().containsKey(slot)) {
      return false;
    } else if (slot instanceof Slot.OfResult result) {
      return !evidence.overrides().isOverridden(result.routine())
          && evidence.facts().bodyOf(result.routine()).equals(earlier.bodyOf(result.routine()));
    }
    return slot instanceof Slot.OfVariable
        && evidence.facts().flowsInto(slot).equals(earlier.flowsInto(slot));
  }

  private static Set<Slot> changed(Knowledge before, Knowledge after) {
    return after.slots().keySet().parallelStream()
        .filter(slot -> !after.typeOf(slot).equals(before.typeOf(slot)))
        .collect(Collectors.toSet());
  }
}
