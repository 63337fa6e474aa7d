package dev.stubtrace.inferrer.variable;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.constraint.ClassParameter;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.Type;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Finds a class that keeps its content in instances of a generic helper, such as a node class. */
record DelegatedContent(Evidence evidence, ClassInfo info) {
  List<ClassParameter> find() {
    Set<Probe> handedOut = new LinkedHashSet<>();
    for (Routine method : evidence.codebase().methodsOf(info)) {
      Probe.allIn(evidence.resultOf(method)).forEach(one -> handedOut.add(Probe.of(one)));
    }
    return handedOut.stream()
        .flatMap(probe -> probe.routine().owner().stream())
        .distinct()
        .filter(helper -> !info.derivesFrom(helper.name()) && isHeld(helper))
        .flatMap(helper -> new HeldValues(evidence, helper).find().stream())
        .filter(variable -> !Collections.disjoint(variable.probes(), handedOut))
        .flatMap(variable -> adopt(variable).stream())
        .toList();
  }

  private boolean isHeld(ClassInfo helper) {
    Predicate<Type> isHelper =
        type -> type instanceof Type.Instance instance && instance.name().equals(helper.name());
    return info.body().orElseThrow().symbols().stream()
        .map(symbol -> evidence.codebase().attribute(info, symbol.name().simpleName()))
        .map(evidence.solution()::typeOf)
        .anyMatch(type -> Probe.erase(type).contains(isHelper));
  }

  /** Empty where this class only ever fed the helper one type. */
  private Optional<ClassParameter> adopt(ClassParameter variable) {
    Set<Probe> probes = new ContentParameters(evidence, info).including(variable.probes());
    List<Type> fed =
        probes.stream()
            .filter(probe -> !variable.probes().contains(probe))
            .flatMap(probe -> evidence.valuesOf(probe).stream())
            .toList();
    return new Variation(evidence.algebra()).varies(fed)
        ? Optional.of(new ClassParameter(probes, variable.reason(), new ClassParameter.Delegated()))
        : Optional.empty();
  }
}
