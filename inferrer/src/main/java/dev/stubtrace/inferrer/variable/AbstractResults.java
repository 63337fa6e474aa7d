package dev.stubtrace.inferrer.variable;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Overrides;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.ClassParameter;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.Type;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the abstract methods whose result each subclass chooses, and the base class passes on. */
record AbstractResults(Evidence evidence, ClassInfo info) {
  List<ClassParameter> find() {
    return evidence.codebase().methodsOf(info).stream()
        .filter(method -> method.isPlaceholder() && isPassedOn(method) && varies(method))
        .map(this::variableFor)
        .toList();
  }

  private boolean isPassedOn(Routine hook) {
    Probe result = Probe.of(new Slot.OfResult(hook));
    return evidence.codebase().methodsOf(info).stream()
        .map(evidence::resultOf)
        .anyMatch(result::occursIn);
  }

  private boolean varies(Routine hook) {
    List<Routine> overrides = evidence.overrides().overridersOf(hook);
    return new Variation(evidence.algebra())
        .varies(overrides.stream().map(this::resultOf).toList());
  }

  private ClassParameter variableFor(Routine hook) {
    Set<Probe> probes = new LinkedHashSet<>(List.of(Probe.of(new Slot.OfResult(hook))));
    for (Routine method : evidence.codebase().methodsOf(info)) {
      if (method.isPlaceholder()) {
        probes.addAll(parametersFollowing(hook, method));
      }
    }
    String detail = "each subclass chooses the result of " + hook.name();
    return new ClassParameter(
        new ContentParameters(evidence, info).including(probes),
        new Reason("generic-class", detail, hook.line()),
        new ClassParameter.Returned(hook));
  }

  /** The parameters of an abstract method that, in every subclass, take what the hook gives. */
  private List<Probe> parametersFollowing(Routine hook, Routine method) {
    List<Routine> overrides = evidence.overrides().overridersOf(method);
    if (overrides.size() < 2) {
      return List.of();
    }
    return method
        .arguments()
        .filter(slot -> overrides.stream().allMatch(override -> follows(slot, override, hook)))
        .map(Probe::of)
        .toList();
  }

  private boolean follows(Slot.OfParameter slot, Routine override, Routine hook) {
    Optional<Type> given = resultIn(override.owner().orElseThrow(), hook);
    Optional<Type> taken = Overrides.counterpart(slot, override).map(evidence.solution()::typeOf);
    Variation variation = new Variation(evidence.algebra());
    return given.isPresent() && given.map(variation::kindsOf).equals(taken.map(variation::kindsOf));
  }

  /** Empty where the hook is still abstract in the subclass. */
  Optional<Type> resultIn(ClassInfo subclass, Routine hook) {
    return subclass
        .lookUp(hook.name())
        .flatMap(evidence.codebase()::routineOf)
        .filter(found -> !found.isPlaceholder())
        .map(this::resultOf);
  }

  private Type resultOf(Routine method) {
    return evidence.algebra().plain(evidence.resultOf(method));
  }
}
