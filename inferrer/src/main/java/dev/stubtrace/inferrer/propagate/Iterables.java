package dev.stubtrace.inferrer.propagate;

import dev.stubtrace.inferrer.algebra.Classes;
import dev.stubtrace.inferrer.algebra.Gaps;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.inferrer.fact.Use;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Makes one kind of thing of the values that a body only runs through, so that they share items.
 */
final class Iterables {
  private final Evidence evidence;
  private final List<Use> uses;

  Iterables(Evidence evidence, Probe probe) {
    this.evidence = evidence;
    this.uses = evidence.facts().directUsesOf(probe);
  }

  /**
   * A short tuple beside a list is one more sequence, and so is an iterable class of the project.
   */
  Type unified(Type type) {
    if (uses.stream()
        .anyMatch(
            use ->
                use.need() instanceof Need.Unpacked
                    || (use.need() instanceof Need.Tested test
                        && !(test.type() instanceof Type.None)))) {
      return type;
    }
    Set<String> members =
        uses.stream().flatMap(use -> use.need().member().stream()).collect(Collectors.toSet());
    boolean isOnlyIterated = members.equals(Set.of("__iter__"));
    boolean hasSequence =
        type.alternatives().stream()
            .anyMatch(
                one ->
                    one instanceof Type.Instance
                        && evidence
                            .algebra()
                            .classes()
                            .derives(one, QualifiedName.typing("Iterable"))
                        && !one.children().isEmpty());
    if (!isOnlyIterated && !hasSequence) {
      return type;
    }
    return evidence
        .algebra()
        .join(
            Gaps.mapAlternatives(
                type,
                one ->
                    one instanceof Type.Tuple
                        ? Classes.nominal(one).orElseThrow()
                        : isOnlyIterated && hasSequence ? asIterable(one) : one));
  }

  private Type asIterable(Type type) {
    return evidence
        .algebra()
        .classes()
        .infoOf(type)
        .flatMap(info -> info.lookUp("__iter__"))
        .flatMap(evidence.codebase()::routineOf)
        .map(
            method ->
                evidence.algebra().parts().at(Probe.erase(evidence.resultOf(method)), Step.ITEM))
        .<Type>map(item -> Types.typing("Iterable", item))
        .orElse(type);
  }
}
