package dev.stubtrace.inferrer.variable;

import dev.stubtrace.inferrer.algebra.Gaps;
import dev.stubtrace.inferrer.algebra.Parts;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.inferrer.finding.Reason;
import dev.stubtrace.inferrer.place.Demands;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds what a class holds whose type is steady in each instance, and varies between instances. */
final class HeldValues {
  /** A class with more attributes is no mere holder, unless a method hands the value out. */
  private static final int MAX_ATTRIBUTES_OF_HOLDER = 3;

  private final Evidence evidence;
  private final ClassInfo info;
  private final List<Routine> methods;
  private final Variation variation;

  /** One place inside an attribute. */
  private record Holding(Slot.OfVariable slot, Occurrence place) {}

  HeldValues(Evidence evidence, ClassInfo info) {
    this.evidence = evidence;
    this.info = info;
    this.methods = evidence.codebase().methodsOf(info);
    this.variation = new Variation(evidence.algebra());
  }

  List<ClassVariable> find() {
    List<Slot.OfVariable> slots = ownAttributes();
    List<Holding> holdings = new ArrayList<>();
    Groups groups = new Groups();
    for (Slot.OfVariable slot : slots) {
      for (Occurrence place :
          Occurrence.allIn(evidence.knowledge().typeOf(slot), evidence.algebra())) {
        holdings.add(new Holding(slot, place));
        groups.unite(place.identities().stream().filter(this::isOwn).toList());
      }
    }
    List<ClassVariable> found = new ArrayList<>();
    for (Set<Probe> group : groups.all()) {
      List<Holding> places =
          holdings.stream()
              .filter(one -> !Collections.disjoint(one.place().identities(), group))
              .toList();
      boolean isVisible =
          comesOut(group)
              || (slots.size() <= MAX_ATTRIBUTES_OF_HOLDER
                  && places.stream()
                      .anyMatch(one -> !one.slot().name().simpleName().startsWith("_")));
      if (isVisible
          && isContent(group, places)
          && isLeftAlone(group)
          && places.stream().allMatch(this::isSteady)
          && variation.varies(valuesIn(places, info))) {
        Reason reason =
            new Reason(
                "generic-class",
                "each instance kept to one type in "
                    + places.get(0).slot().name().simpleName()
                    + ", and instances differed",
                methods.get(0).line());
        found.add(
            new ClassVariable(
                new Feeders(evidence, info).including(group),
                reason,
                subclass -> fixedIn(subclass, places)));
      }
    }
    return found;
  }

  private List<Slot.OfVariable> ownAttributes() {
    return info.body().orElseThrow().symbols().stream()
        .filter(
            symbol ->
                symbol.declaration() instanceof Declaration.OfVariable variable
                    && variable.annotation() == null)
        .map(symbol -> evidence.codebase().attribute(info, symbol.name().simpleName()))
        .filter(slot -> slot.name().equals(info.name().member(slot.name().simpleName())))
        .toList();
  }

  private boolean isOwn(Probe probe) {
    return probe.isInParameter() && methods.contains(evidence.routineOf(probe));
  }

  private boolean comesOut(Set<Probe> group) {
    return methods.stream()
        .filter(method -> !method.name().startsWith("_") || method.isSpecialMethod())
        .flatMap(method -> Occurrence.allIn(evidence.resultOf(method), evidence.algebra()).stream())
        .anyMatch(output -> !Collections.disjoint(output.identities(), group));
  }

  /** A value that the class inspects or calls is a setting, and not the user's content. */
  private boolean isLeftAlone(Set<Probe> group) {
    Demands demands = new Demands(evidence);
    return group.stream()
        .flatMap(probe -> demands.usesOf(probe).stream())
        .noneMatch(
            use ->
                use.need() instanceof Need.Compared
                    || use.need().member().equals(Optional.of("__call__"))
                    || (use.need() instanceof Need.Tested test
                        && !(test.type() instanceof Type.None)));
  }

  private boolean isSteady(Holding holding) {
    Parts parts = evidence.algebra().parts();
    List<Step> path = holding.place().path();
    return evidence.observations().variables().snapshotsOf(holding.slot()).stream()
        .allMatch(
            seen ->
                variation
                        .kindsOf(
                            evidence
                                .algebra()
                                .join(parts.at(seen.type(), path), parts.at(seen.previous(), path)))
                        .size()
                    <= 1);
  }

  private List<Type> valuesIn(List<Holding> places, ClassInfo owner) {
    List<Type> values = new ArrayList<>();
    for (Holding holding : places) {
      evidence.observations().variables().snapshotsOf(holding.slot()).stream()
          .filter(
              seen ->
                  evidence.algebra().classes().derives(Types.instance(seen.owner()), owner.name()))
          .forEach(
              seen ->
                  values.add(evidence.algebra().parts().at(seen.type(), holding.place().path())));
    }
    return values;
  }

  private Optional<Type> fixedIn(ClassInfo subclass, List<Holding> places) {
    List<Type> values = valuesIn(places, subclass);
    Type joined = Gaps.withoutNone(evidence.algebra().join(values));
    return variation.varies(values) || Gaps.isBlank(joined)
        ? Optional.empty()
        : Optional.of(joined);
  }

  /** One collaborator that comes in several subclasses is no content: its base describes it. */
  private boolean isContent(Set<Probe> group, List<Holding> places) {
    List<Type> passed = group.stream().flatMap(probe -> evidence.valuesOf(probe).stream()).toList();
    Type base = evidence.algebra().bases().collapse(evidence.algebra().join(passed));
    return variation.varies(passed)
        && (Gaps.informative(base).size() > 1
            || places.stream().anyMatch(one -> !one.place().path().isEmpty()));
  }
}
