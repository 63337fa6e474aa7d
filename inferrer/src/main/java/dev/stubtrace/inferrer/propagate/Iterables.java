package dev.stubtrace.inferrer.propagate;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.inferrer.fact.Use;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Makes one kind of thing of the values that a body only runs through, so that they share items.
 */
final class Iterables {
  private final Evidence evidence;
  private final Algebra algebra;
  private final List<Use> uses;

  Iterables(Evidence evidence, Probe probe) {
    this.evidence = evidence;
    this.algebra = evidence.algebra();
    this.uses = evidence.facts().directUsesOf(probe);
  }

  /**
   * A short tuple beside a list is one more sequence, and so is an iterable class of the project.
   */
  Type unified(Type type) {
    if (uses.stream().map(Use::need).anyMatch(Iterables::tellsKindsApart)) {
      return type;
    }
    Set<String> members =
        uses.stream().flatMap(use -> use.need().member().stream()).collect(Collectors.toSet());
    boolean isOnlyIterated = members.equals(Set.of("__iter__"));
    boolean hasSequence = type.alternatives().stream().anyMatch(this::isSequence);
    if (!isOnlyIterated && !hasSequence) {
      return type;
    }
    boolean includesProject = isOnlyIterated && hasSequence;
    return algebra.join(
        PartialTypes.mapAlternatives(type, one -> asSequence(one, includesProject)));
  }

  private static boolean tellsKindsApart(Need need) {
    return need instanceof Need.Unpacked || need.isClassTest();
  }

  private boolean isSequence(Type type) {
    return type instanceof Type.Instance
        && algebra.classes().derives(type, QualifiedName.typing("Iterable"))
        && !type.children().isEmpty();
  }

  private Type asSequence(Type type, boolean includesProject) {
    if (type instanceof Type.Tuple) {
      return ClassHierarchy.nominal(type).orElseThrow();
    }
    return includesProject ? asIterable(type) : type;
  }

  private Type asIterable(Type type) {
    Optional<Routine> method =
        algebra
            .classes()
            .infoOf(type)
            .flatMap(info -> info.lookUp("__iter__"))
            .flatMap(evidence.codebase()::routineOf);
    if (method.isEmpty()) {
      return type;
    }
    Type iterator = Probe.erase(evidence.resultOf(method.get()));
    return Types.typing("Iterable", algebra.parts().at(iterator, Content.ITEM));
  }
}
