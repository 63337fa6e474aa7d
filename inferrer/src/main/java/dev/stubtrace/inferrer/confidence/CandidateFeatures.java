package dev.stubtrace.inferrer.confidence;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.client.ClientEvidence;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.observation.ObservedCall;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.inferrer.propose.NameHints;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes the candidates for an annotation to the model. */
public final class CandidateFeatures {
  private final Evidence evidence;
  private final ClientEvidence clients;

  /**
   * How often the slots of each name have each plain type. A project tends to use a name for one
   * thing.
   */
  private final Map<String, Map<Type, Integer>> namesakes = new HashMap<>();

  public CandidateFeatures(Evidence evidence, ClientEvidence clients) {
    this.evidence = evidence;
    this.clients = clients;
    for (Routine routine : evidence.codebase().routines()) {
      routine.arguments().forEach(this::countNamesake);
      countNamesake(new Slot.OfResult(routine));
    }
  }

  private void countNamesake(Slot slot) {
    namesakes
        .computeIfAbsent(roleOf(slot) + nameOf(slot), key -> new HashMap<>())
        .merge(Probe.erase(evidence.solution().typeOf(slot)), 1, Integer::sum);
  }

  /** Describes any candidate for one slot. */
  public Function<Inferred, Features> of(Slot slot, Type plain, Inferred preferred) {
    List<Type> observed = observedAt(slot);
    Type seen = Types.union(observed);
    Features shared = SlotFeatures.of(slot, observed, evidence, clients);
    Leeway leeway = new Leeway(evidence, slot);
    shared.add("projectNames", evidence.codebase().namedTypes().size());
    List<Type.Variable> declared = evidence.codebase().typeVariablesOf(slot.definition().module());
    shared.add("declaredVariables", declared.size());
    return candidate -> {
      Features features = shared.copy();
      features.add("isPreferred", candidate.equals(preferred));
      features.add("isPlain", candidate.type().equals(plain));
      addShape(candidate.type(), features);
      addSupport(slot, candidate, seen, features);
      leeway.addTo(features, candidate.type());
      features.add("isWithinDeclaredBound", isWithinBound(declared, candidate.type()));
      addKeys(slot, candidate, preferred, features);
      return features;
    };
  }

  /** An author who has declared a type variable for some classes tends to write it for them. */
  private boolean isWithinBound(List<Type.Variable> declared, Type type) {
    Type present = ClassHierarchy.withoutSelf(PartialTypes.withoutNone(type));
    return !type.isDynamic()
        && declared.stream()
            .map(Type.Variable::upperBound)
            .filter(bound -> !bound.equals(Types.OBJECT) && !bound.isDynamic())
            .anyMatch(bound -> evidence.algebra().holds(present, bound));
  }

  private List<Type> observedAt(Slot slot) {
    if (slot instanceof Slot.OfVariable variable) {
      return evidence.observations().variables().typeOf(variable).alternatives();
    }
    Stream<Type> values =
        slot instanceof Slot.OfParameter own
            ? evidence.valuesOf(Probe.of(own)).stream()
                .map(value -> evidence.algebra().parts().annotationOf(own, value))
            : evidence.observations().accepted(((Slot.OfRoutine) slot).routine()).stream()
                .map(ObservedCall::result);
    return values.map(Types::widenLiterals).toList();
  }

  private void addShape(Type type, Features features) {
    List<Type> parts = new ArrayList<>();
    type.walk(parts::add);
    features.add("size", parts.size());
    features.add("kinds", PartialTypes.informative(type).size());
    features.add(
        "innerUnions", parts.stream().skip(1).filter(Type.Union.class::isInstance).count());
    features.add("hasNone", PartialTypes.admitsNone(type));
    features.add("unknowns", parts.stream().filter(Type.Unknown.class::isInstance).count());
    features.add("anys", parts.stream().filter(Type.Any.class::isInstance).count());
    features.add("variables", type.variables().size());
    features.add("callables", parts.stream().filter(Type.Callable.class::isInstance).count());
    List<QualifiedName> classes =
        type.alternatives().stream()
            .flatMap(one -> ClassHierarchy.nominal(one).stream())
            .map(Type.Instance::name)
            .filter(evidence.codebase()::holds)
            .toList();
    features.add("projectClasses", classes.size());
    features.add("hasSubclasses", classes.stream().anyMatch(evidence.codebase()::isSubclassed));
    features.add(
        "hasBase",
        type.alternatives().stream()
            .anyMatch(one -> !evidence.algebra().bases().basesOf(one).isEmpty()));
    features.add("isBareGeneric", type.alternatives().stream().anyMatch(this::isBareGeneric));
    features.add(
        "isPrivateClass", classes.stream().anyMatch(name -> name.simpleName().startsWith("_")));
    features.add(
        "aliasKinds",
        type.contains(Type.Alias.class::isInstance) ? evidence.algebra().opened(type).size() : 0);
  }

  private boolean isBareGeneric(Type type) {
    return type instanceof Type.Instance bare
        && bare.arguments().isEmpty()
        && evidence.isGeneric(bare);
  }

  private void addSupport(Slot slot, Inferred candidate, Type observed, Features features) {
    Type type = candidate.type();
    Set<Type> seen =
        observed.alternatives().stream().map(ClassHierarchy::bare).collect(Collectors.toSet());
    List<Type> kinds =
        evidence.algebra().opened(ClassHierarchy.withoutSelf(type)).stream()
            .map(ClassHierarchy::bare)
            .toList();
    features.add("kindsSeen", kinds.stream().filter(seen::contains).count());
    features.add("kindsNotSeen", kinds.stream().filter(one -> !seen.contains(one)).count());
    features.add("seenWidened", seen.stream().filter(one -> !kinds.contains(one)).count());
    features.add("noneSeen", seen.contains(Types.NONE));
    features.add("isDocumented", candidate.isDocumented());
    Map<Type, Integer> alike = namesakes.getOrDefault(roleOf(slot) + nameOf(slot), Map.of());
    double count = alike.values().stream().mapToInt(Integer::intValue).sum();
    features.add("namesakes", count);
    features.add("namesakeTypes", alike.size());
    features.add("namesakesAlike", alike.getOrDefault(type, 0) / Math.max(count, 1));
    String name = NameHints.camelCase(nameOf(slot)).toLowerCase(Locale.ROOT);
    String spelled = PartialTypes.withoutNone(type).toString().toLowerCase(Locale.ROOT);
    features.add("isNamedAfterType", name.contains(spelled) || spelled.contains(name));
  }

  private void addKeys(Slot slot, Inferred candidate, Inferred preferred, Features features) {
    String role = roleOf(slot);
    String shape = shapeOf(candidate.type(), 2);
    String name = nameOf(slot).toLowerCase(Locale.ROOT);
    List<String> words = List.of(name.replaceAll("^_+|_+$", "").split("_", -1));
    String rules =
        candidate.reasons().stream()
            .map(Reason::rule)
            .distinct()
            .sorted()
            .collect(Collectors.joining("+"));
    String isPreferred = String.valueOf(candidate.equals(preferred));
    String outline = shapeOf(PartialTypes.withoutNone(candidate.type()), 1);
    features.addKey("shape", role, shape);
    features.addKey(
        "change", role, shapeOf(preferred.type(), 1), shapeOf(candidate.type(), 1), isPreferred);
    features.addKey("rules", role, rules, isPreferred);
    features.addKey("name", role, name, shape);
    features.addKey("first", role, words.get(0), outline);
    features.addKey("last", role, words.get(words.size() - 1), outline);
  }

  /** A type down to some depth, without the names that mean something only in this project. */
  private String shapeOf(Type type, int depth) {
    if (type instanceof Type.Union) {
      return type.alternatives().stream()
          .map(one -> shapeOf(one, depth))
          .distinct()
          .sorted()
          .collect(Collectors.joining("|"));
    } else if (type instanceof Type.Instance named
        && evidence.algebra().classes().isFromStub(type)) {
      return named.name().simpleName()
          + (depth == 1
              ? ""
              : named.arguments().stream()
                  .map(one -> shapeOf(one, depth - 1))
                  .collect(Collectors.joining(",", "[", "]")));
    }
    return type.getClass().getSimpleName();
  }

  private static String roleOf(Slot slot) {
    return slot instanceof Slot.OfParameter ? "p" : slot instanceof Slot.OfResult ? "r" : "v";
  }

  private static String nameOf(Slot slot) {
    return slot instanceof Slot.OfParameter own
        ? own.parameter().name()
        : slot.definition().simpleName();
  }
}
