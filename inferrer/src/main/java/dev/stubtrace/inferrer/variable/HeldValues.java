package dev.stubtrace.inferrer.variable;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.ClassParameter;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.binding.Declaration;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds the content of a container or a wrapper: what it holds for its user, with one type in each
 * instance. Either the instances differed, or the source shows that any type would do.
 */
final class HeldValues {
  /** A class with more attributes is no mere holder, unless a method hands the value out. */
  private static final int MAX_ATTRIBUTES_OF_HOLDER = 3;

  /** A class with more attributes has a job of its own, whatever it may hold beside. */
  private static final int MAX_ATTRIBUTES_OF_GENERIC = 8;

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

    boolean isInContainer() {
      return !place.path().isEmpty();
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
    if (slots.size() > MAX_ATTRIBUTES_OF_GENERIC) {
      return List.of();
    }
    List<Holding> holdings = holdingsIn(slots);
    boolean isHolder = slots.size() <= MAX_ATTRIBUTES_OF_HOLDER;
    List<ClassParameter> found = new ArrayList<>();
    for (Set<Probe> group : groupsIn(holdings)) {
      List<Holding> places = holdings.stream().filter(one -> one.place().hasAnyOf(group)).toList();
      boolean isVisible =
          comesOut(group) || (isHolder && places.stream().anyMatch(Holding::isPublic));
      if (isVisible && isLeftAlone(group) && places.stream().allMatch(this::isSteady)) {
        if (isContent(group, places, isHolder) && variation.varies(valuesIn(partsOf(places)))) {
          String why = "each instance kept to one type in %s, and instances differed";
          found.add(variableFor(group, places, why));
        } else if (isHolder && isOnlyKept(group, places, slots.size())) {
          String why = "it hands out what %s holds, and asks nothing of it";
          found.add(variableFor(group, places, why));
        }
      }
    }
    return found.stream().allMatch(this::isOnlyKeys) ? List.of() : found;
  }

  /**
   * The values that look most like content, keys before values and else in the order of the source.
   */
  List<ClassParameter> likeliest(int count) {
    List<Holding> holdings = holdingsIn(ownAttributes());
    Map<ClassParameter, Integer> signs = new LinkedHashMap<>();
    for (Set<Probe> group : groupsIn(holdings)) {
      List<Holding> places = holdings.stream().filter(one -> one.place().hasAnyOf(group)).toList();
      long shown =
          Stream.of(
                  comesOut(group),
                  places.stream().anyMatch(Holding::isInContainer),
                  variation.varies(valuesIn(partsOf(places))),
                  holdings.size() == 1,
                  group.stream().noneMatch(evidence::isConstrained))
              .filter(sign -> sign)
              .count();
      if (shown > 1) {
        String why = "the class is declared generic, and keeps this in %s";
        signs.put(variableFor(group, places, why), (int) shown);
      }
    }
    List<ClassParameter> best =
        signs.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .limit(count)
            .map(Map.Entry::getKey)
            .toList();
    return signs.keySet().stream().filter(best::contains).toList();
  }

  private List<Set<Probe>> groupsIn(List<Holding> holdings) {
    ProbeGroups groups = new ProbeGroups();
    for (Holding holding : holdings) {
      groups.unite(holding.place().identities().stream().filter(this::isOwn).toList());
    }
    return groups.all();
  }

  /** A class that holds its values only as the keys of a mapping is a registry, and not generic. */
  private boolean isOnlyKeys(ClassParameter parameter) {
    Predicate<ClassParameter.AttributePart> isKey =
        part ->
            part.path().equals(List.of(Step.Content.ITEM))
                && algebra
                    .classes()
                    .isMapping(Probe.erase(evidence.solution().typeOf(part.slot())));
    return ((ClassParameter.Held) parameter.witness()).places().stream().allMatch(isKey);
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
      for (Occurrence place : Occurrence.allIn(evidence.solution().typeOf(slot), algebra)) {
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
        .filter(HeldValues::isPublic)
        .flatMap(method -> Occurrence.inResultOf(method, evidence))
        .anyMatch(output -> output.hasAnyOf(group));
  }

  /** One collaborator that comes in several subclasses is no content: its base describes it. */
  private boolean isContent(Set<Probe> group, List<Holding> places, boolean isHolder) {
    List<Type> passed = group.stream().flatMap(probe -> evidence.valuesOf(probe).stream()).toList();
    Type base = algebra.bases().collapse(algebra.join(passed));
    boolean isCollaborator =
        base.alternatives().stream().anyMatch(this::isOfProject)
            && group.stream().anyMatch(evidence::isConstrained)
            && places.stream().noneMatch(Holding::isInContainer);
    return variation.varies(passed)
        && !isCollaborator
        && (PartialTypes.informative(base).size() > 1
            || (isHolder && places.stream().anyMatch(Holding::isInContainer)));
  }

  /** A value that the class inspects or calls is a setting, and not the user's content. */
  private boolean isLeftAlone(Set<Probe> group) {

    return group.stream()
        .flatMap(probe -> evidence.usesOf(probe).stream())
        .map(Use::constraint)
        .noneMatch(HeldValues::inspectsOrCalls);
  }

  private static boolean inspectsOrCalls(Constraint constraint) {
    return constraint instanceof Constraint.Compared
        || constraint.isClassTest()
        || constraint.member().equals(Optional.of(Constraint.Invocation.CALL));
  }

  /**
   * Whether the class exists to keep these values and hand them out again. A getter alone shows
   * only a field, and values of the project's own classes are its collaborators.
   */
  private boolean isOnlyKept(Set<Probe> group, List<Holding> places, int attributes) {
    return methods.stream().anyMatch(method -> handsOutLater(method, group))
        && (attributes == 1 || places.stream().anyMatch(Holding::isInContainer))
        && group.stream().noneMatch(evidence::isConstrained)
        && group.stream().noneMatch(probe -> evidence.typeOf(probe).contains(this::isOfProject));
  }

  /** Whether a method that is free to choose its result gives what another one was passed. */
  private boolean handsOutLater(Routine method, Set<Probe> group) {
    return isPublic(method)
        && !method.header().isGetter()
        && !method.name().equals("__str__")
        && evidence.overrides().basesOf(method).isEmpty()
        && Occurrence.inResultOf(method, evidence)
            .flatMap(output -> output.identities().stream())
            .anyMatch(probe -> group.contains(probe) && !probe.belongsTo(method));
  }

  private boolean isOfProject(Type type) {
    return type instanceof Type.Instance instance && evidence.codebase().holds(instance.name());
  }

  private static boolean isPublic(Routine method) {
    return !method.name().startsWith("_") || method.isSpecialMethod();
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

  private ClassParameter variableFor(Set<Probe> group, List<Holding> places, String words) {
    String detail = words.replace("%s", places.get(0).attribute());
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
