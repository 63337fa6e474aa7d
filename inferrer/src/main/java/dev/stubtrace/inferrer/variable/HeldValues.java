package dev.stubtrace.inferrer.variable;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.fact.ClassParameter;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.inferrer.fact.Use;
import dev.stubtrace.inferrer.finding.Reason;
import dev.stubtrace.inferrer.place.Demands;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds what a class holds whose type is steady in each instance, and varies between instances. */
final class HeldValues {
  /** A class with more attributes is no mere holder, unless a method hands the value out. */
  private static final int MAX_ATTRIBUTES_OF_HOLDER = 3;

  private final Evidence evidence;
  private final Algebra algebra;
  private final ClassInfo info;
  private final List<Routine> methods;
  private final Variation variation;

  /** One place inside an attribute. */
  private record Holding(Slot.OfVariable slot, Occurrence place) {
    String attribute() {
      return slot.name().simpleName();
    }

    boolean isPublic() {
      return !attribute().startsWith("_");
    }
  }

  HeldValues(Evidence evidence, ClassInfo info) {
    this.evidence = evidence;
    this.algebra = evidence.algebra();
    this.info = info;
    this.methods = evidence.codebase().methodsOf(info);
    this.variation = new Variation(algebra);
  }

  List<ClassParameter> find() {
    List<Slot.OfVariable> slots = ownAttributes();
    List<Holding> holdings = holdingsIn(slots);
    ProbeGroups groups = new ProbeGroups();
    for (Holding holding : holdings) {
      groups.unite(holding.place().identities().stream().filter(this::isOwn).toList());
    }
    boolean isHolder = slots.size() <= MAX_ATTRIBUTES_OF_HOLDER;
    List<ClassParameter> found = new ArrayList<>();
    for (Set<Probe> group : groups.all()) {
      List<Holding> places = holdings.stream().filter(one -> one.place().hasAnyOf(group)).toList();
      boolean isVisible =
          comesOut(group) || (isHolder && places.stream().anyMatch(Holding::isPublic));
      if (isVisible && isContent(group, places) && isLeftAlone(group) && variesByInstance(places)) {
        found.add(variableFor(group, places));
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

  private List<Holding> holdingsIn(List<Slot.OfVariable> slots) {
    List<Holding> holdings = new ArrayList<>();
    for (Slot.OfVariable slot : slots) {
      for (Occurrence place : Occurrence.allIn(evidence.knowledge().typeOf(slot), algebra)) {
        holdings.add(new Holding(slot, place));
      }
    }
    return holdings;
  }

  private boolean isOwn(Probe probe) {
    return probe.isInParameter() && methods.contains(probe.routine());
  }

  private boolean comesOut(Set<Probe> group) {
    return methods.stream()
        .filter(method -> !method.name().startsWith("_") || method.isSpecialMethod())
        .flatMap(method -> Occurrence.allIn(evidence.resultOf(method), algebra).stream())
        .anyMatch(output -> output.hasAnyOf(group));
  }

  /** One collaborator that comes in several subclasses is no content: its base describes it. */
  private boolean isContent(Set<Probe> group, List<Holding> places) {
    List<Type> passed = group.stream().flatMap(probe -> evidence.valuesOf(probe).stream()).toList();
    Type base = algebra.bases().collapse(algebra.join(passed));
    return variation.varies(passed)
        && (PartialTypes.informative(base).size() > 1
            || places.stream().anyMatch(one -> !one.place().path().isEmpty()));
  }

  /** A value that the class inspects or calls is a setting, and not the user's content. */
  private boolean isLeftAlone(Set<Probe> group) {
    Demands demands = new Demands(evidence);
    return group.stream()
        .flatMap(probe -> demands.usesOf(probe).stream())
        .map(Use::need)
        .noneMatch(HeldValues::inspectsOrCalls);
  }

  private static boolean inspectsOrCalls(Need need) {
    return need instanceof Need.Compared
        || need.isClassTest()
        || need.member().equals(Optional.of(Need.Invocation.CALL));
  }

  private boolean variesByInstance(List<Holding> places) {
    return places.stream().allMatch(this::isSteady) && variation.varies(valuesIn(partsOf(places)));
  }

  private boolean isSteady(Holding holding) {
    List<Step> path = holding.place().path();
    for (var seen : evidence.observations().variables().snapshotsOf(holding.slot())) {
      Type now = algebra.parts().at(seen.type(), path);
      Type before = algebra.parts().at(seen.previous(), path);
      if (variation.kindsOf(algebra.join(now, before)).size() > 1) {
        return false;
      }
    }
    return true;
  }

  private ClassParameter variableFor(Set<Probe> group, List<Holding> places) {
    String detail =
        "each instance kept to one type in "
            + places.get(0).attribute()
            + ", and instances differed";
    return new ClassParameter(
        new ContentParameters(evidence, info).including(group),
        new Reason("generic-class", detail, methods.get(0).line()),
        new ClassParameter.Held(partsOf(places)));
  }

  private static List<ClassParameter.AttributePart> partsOf(List<Holding> places) {
    return places.stream()
        .map(one -> new ClassParameter.AttributePart(one.slot(), one.place().path()))
        .toList();
  }

  /** What all instances of this class held in some places. Empty where that varied. */
  Optional<Type> onlyTypeIn(List<ClassParameter.AttributePart> places) {
    List<Type> values = valuesIn(places);
    Type joined = PartialTypes.withoutNone(algebra.join(values));
    return variation.varies(values) || PartialTypes.isBlank(joined)
        ? Optional.empty()
        : Optional.of(joined);
  }

  private List<Type> valuesIn(List<ClassParameter.AttributePart> places) {
    List<Type> values = new ArrayList<>();
    for (ClassParameter.AttributePart holding : places) {
      for (var seen : evidence.observations().variables().snapshotsOf(holding.slot())) {
        if (algebra.classes().derives(Types.instance(seen.owner()), info.name())) {
          values.add(algebra.parts().at(seen.type(), holding.path()));
        }
      }
    }
    return values;
  }
}
