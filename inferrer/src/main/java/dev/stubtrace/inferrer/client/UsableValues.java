package dev.stubtrace.inferrer.client;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.client.ClientFacts.Located;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.observation.ObservedCall;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Changes the type of a result or a variable until its clients can use it as they do. */
final class UsableValues {

  private final Evidence evidence;
  private final UseCheck check;
  private final Map<Slot, List<Probe>> usedParts = new HashMap<>();
  private final ClientFacts facts;

  UsableValues(Evidence evidence, UseCheck check, ClientFacts facts) {
    this.evidence = evidence;
    this.check = check;
    this.facts = facts;
    facts
        .uses()
        .keySet()
        .forEach(
            probe -> usedParts.computeIfAbsent(probe.root(), key -> new ArrayList<>()).add(probe));
  }

  Inferred fit(Slot slot, Inferred inferred) {
    Inferred fitted = inferred;
    for (Probe part : usedParts.getOrDefault(slot, List.of())) {
      List<Located<Use>> uses = facts.uses().getOrDefault(part, List.of());
      List<Located<Use>> rejected =
          uses.stream().filter(one -> !check.misfits(one.fact()).isEmpty()).toList();
      if (!rejected.isEmpty()) {
        boolean isCommon = slot instanceof Slot.OfVariable || isCommon(rejected, uses);
        List<Use> failing = rejected.stream().map(Located::fact).toList();
        Type type =
            replaced(fitted.type(), part.path(), old -> usable(old, part, failing, isCommon));
        fitted =
            fitted.revise(
                type, rejected.get(0).reasonFor(inferred, "uses it without narrowing it"));
      }
    }
    return fitted;
  }

  /**
   * One test that knows more than the others is no reason to take a result's type from them all.
   */
  private static boolean isCommon(List<Located<Use>> rejected, List<Located<Use>> uses) {
    return lines(rejected) * 4 >= lines(uses);
  }

  private static long lines(List<Located<Use>> uses) {
    return uses.stream().map(one -> Map.entry(one.module(), one.line())).distinct().count();
  }

  private Type replaced(Type type, List<Step> path, UnaryOperator<Type> change) {
    return path.isEmpty()
        ? change.apply(type)
        : evidence
            .algebra()
            .parts()
            .map(
                type,
                (step, part) ->
                    step.equals(path.get(0))
                        ? replaced(part, path.subList(1, path.size()), change)
                        : part);
  }

  /** The one class that came back if that serves, and else Any, as typeshed would write. */
  private Type usable(Type declared, Probe part, List<Use> failing, boolean isCommon) {
    boolean isOnlyNone =
        failing.stream()
            .flatMap(use -> check.misfits(use).stream())
            .allMatch(Type.None.class::isInstance);
    if (isOnlyNone) {
      return isCommon ? Types.union(PartialTypes.withoutNone(declared), Types.ANY) : declared;
    }
    Optional<Type> generator = UseCheck.asGenerator(declared, failing.get(0).constraint());
    if (generator.isPresent() && check.servesAll(generator.get(), failing)) {
      return generator.get();
    }
    Type seen = seenAt(part);
    boolean isOneClass =
        seen instanceof Type.Instance
            && seen.children().isEmpty()
            && evidence.program().isAssignable(seen, declared);
    if (isOneClass && check.servesAll(seen, failing)) {
      return seen;
    }
    return isCommon || PartialTypes.informative(declared).size() > 2 ? Types.ANY : declared;
  }

  /** Never where the run does not tell, as for a result that has to cover those of overrides. */
  private Type seenAt(Probe part) {
    if (!(part.root() instanceof Slot.OfResult result)
        || evidence.overrides().isOverridden(result.routine())) {
      return Types.NEVER;
    }
    List<Type> results =
        evidence.observations().callsOf(result.routine()).stream()
            .filter(call -> call.ending() == ObservedCall.Ending.RETURNED)
            .map(ObservedCall::result)
            .toList();
    return evidence.algebra().parts().at(evidence.algebra().join(results), part.path());
  }
}
