package dev.stubtrace.inferrer.variable;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Bodies;
import dev.stubtrace.inferrer.code.Overrides;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.finding.Reason;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the abstract methods whose result each subclass chooses, and the base class passes on. */
final class Hooks {
  private final Evidence evidence;
  private final ClassInfo info;
  private final Variation variation;

  Hooks(Evidence evidence, ClassInfo info) {
    this.evidence = evidence;
    this.info = info;
    this.variation = new Variation(evidence.algebra());
  }

  List<ClassVariable> find() {
    List<Routine> methods = evidence.codebase().methodsOf(info);
    List<ClassVariable> found = new ArrayList<>();
    for (Routine hook : methods) {
      Probe result = Probe.of(hook, Probe.RESULT);
      boolean isPassedOn =
          Bodies.isPlaceholder(hook)
              && methods.stream()
                  .anyMatch(
                      method ->
                          Probe.allIn(evidence.resultOf(method)).stream()
                              .anyMatch(one -> Probe.in(one).orElseThrow().equals(result)));
      List<Type> chosen =
          evidence.overrides().overridersOf(hook).stream().map(this::resultOf).toList();
      if (isPassedOn && variation.varies(chosen)) {
        Set<Probe> probes = new LinkedHashSet<>(List.of(result));
        methods.stream()
            .filter(Bodies::isPlaceholder)
            .forEach(other -> probes.addAll(parametersFollowing(hook, other)));

        Reason reason =
            new Reason(
                "generic-class", "each subclass chooses the result of " + hook.name(), hook.line());
        found.add(
            new ClassVariable(
                new Feeders(evidence, info).including(probes),
                reason,
                subclass -> overrideIn(subclass, hook).map(this::resultOf)));
      }
    }
    return found;
  }

  private Type resultOf(Routine method) {
    return evidence.algebra().plain(evidence.resultOf(method));
  }

  private Optional<Routine> overrideIn(ClassInfo subclass, Routine hook) {
    return subclass
        .lookUp(hook.name())
        .flatMap(evidence.codebase()::routineOf)
        .filter(found -> !Bodies.isPlaceholder(found));
  }

  /** The parameters of an abstract method that, in every subclass, take what the hook gives. */
  private List<Probe> parametersFollowing(Routine hook, Routine method) {
    List<Routine> overrides = evidence.overrides().overridersOf(method);
    return method.argumentPositions().stream()
        .map(position -> new Slot.OfParameter(method, position))
        .filter(
            slot ->
                overrides.size() > 1
                    && overrides.stream().allMatch(override -> follows(slot, override, hook)))
        .map(Probe::of)
        .toList();
  }

  private boolean follows(Slot.OfParameter slot, Routine override, Routine hook) {
    Optional<Set<Type>> given =
        overrideIn(override.owner().orElseThrow(), hook)
            .map(this::resultOf)
            .map(variation::kindsOf);
    return given.isPresent()
        && given.equals(
            Overrides.counterpart(slot, override)
                .map(evidence.knowledge()::typeOf)
                .map(variation::kindsOf));
  }
}
