package dev.stubtrace.inferrer.confidence;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.SharedBases;
import dev.stubtrace.inferrer.client.ClientEvidence;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Body;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.inferred.Basis;
import dev.stubtrace.inferrer.observation.ObservedCall;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.inferrer.propagate.LibraryOverrides;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.tracer.model.Outcome;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Measures the evidence for one annotation, whichever type it gets. */
final class SlotFeatures {
  private static final List<Basis> STRONGEST_FIRST =
      List.of(Basis.WRITTEN, Basis.RUN, Basis.SOURCE, Basis.NOTHING);

  private static final List<Class<? extends Constraint>> KINDS_OF_USE =
      List.of(
          Constraint.Alongside.class,
          Constraint.Compared.class,
          Constraint.Converted.class,
          Constraint.Escapes.class,
          Constraint.Expected.class,
          Constraint.Handed.class,
          Constraint.Hashed.class,
          Constraint.Interpolated.class,
          Constraint.Invocation.class,
          Constraint.Operand.class,
          Constraint.Read.class,
          Constraint.Stored.class,
          Constraint.Tested.class,
          Constraint.Truth.class);
  private static final List<String> NAMES_OF_USES =
      KINDS_OF_USE.stream().map(kind -> "uses" + kind.getSimpleName()).toList();

  private SlotFeatures() {}

  /** {@code observed} has what each distinct recorded call showed there. */
  static Features of(Slot slot, List<Type> observed, Evidence evidence, ClientEvidence clients) {
    Features features = Features.none();
    features.add("isParameter", slot instanceof Slot.OfParameter);
    features.add("isResult", slot instanceof Slot.OfResult);
    features.add("basis", STRONGEST_FIRST.indexOf(evidence.solution().of(slot).basis()));
    features.add("observations", observed.size());
    features.add("observedTypes", Set.copyOf(observed).size());
    features.add(
        "observedValues", observed.stream().filter(one -> !PartialTypes.isBlank(one)).count());
    // The more types came only once, the likelier the next call is to bring a new one.
    Map<Type, Long> counts =
        observed.stream()
            .collect(Collectors.groupingBy(ClassHierarchy::bare, Collectors.counting()));
    features.add("typesSeenOnce", Collections.frequency(counts.values(), 1L));
    features.add("sourceSites", evidence.constraints().flowsInto(slot).size());
    features.add(
        "clientSites", clients.valuesOf(slot).size() + clients.usesOf(Probe.of(slot)).size());
    addFunction(slot, evidence, features);
    addParameter(slot, evidence, features);
    return features;
  }

  private static void addFunction(Slot slot, Evidence evidence, Features features) {
    Optional<Routine> function =
        slot instanceof Slot.OfRoutine own ? Optional.of(own.routine()) : Optional.empty();
    BiConsumer<String, Predicate<Routine>> flag =
        (name, test) -> features.add(name, function.filter(test).isPresent());
    flag.accept("isMethod", routine -> routine.owner().isPresent());
    flag.accept(
        "isOfGenericClass",
        routine ->
            routine.owner().filter(owner -> evidence.isGeneric(owner.selfType())).isPresent());
    flag.accept(
        "isOfPrivateClass",
        routine ->
            routine.owner().filter(owner -> !SharedBases.isPublic(owner.selfType())).isPresent());
    flag.accept("isSpecial", Routine::isSpecialMethod);
    flag.accept("isConstructor", routine -> routine.name().equals("__init__"));
    flag.accept("isAccessor", routine -> routine.header().isAccessor());
    flag.accept("isDecorated", routine -> !routine.header().wrappers().isEmpty());
    flag.accept("isPlaceholder", Routine::isPlaceholder);
    flag.accept("isOverridden", evidence.overrides()::isOverridden);
    flag.accept("overrides", routine -> !evidence.overrides().basesOf(routine).isEmpty());
    flag.accept(
        "overridesLibrary",
        routine -> LibraryOverrides.baseOf(routine, evidence.codebase()).isPresent());
    features.add(
        "parameters", function.map(routine -> routine.argumentPositions().size()).orElse(0));
    List<ObservedCall> calls = function.map(evidence.observations()::callsOf).orElse(List.of());
    features.add(
        "calls",
        calls.stream().filter(ObservedCall::succeeded).mapToLong(ObservedCall::count).sum());
    features.add("failedCalls", calls.stream().filter(call -> !call.succeeded()).count());
    List<Body.Exit> exits = function.map(evidence.constraints()::exitsOf).orElse(List.of());
    features.add("exits", exits.size());
    Set<Integer> taken =
        calls.stream()
            .filter(ObservedCall::succeeded)
            .map(ObservedCall::statement)
            .collect(Collectors.toSet());
    features.add(
        "exitsNotTaken", exits.stream().filter(exit -> !taken.contains(exit.statement())).count());
    features.add(
        "exitsUnknown",
        exits.stream().filter(exit -> Probe.erase(exit.type()).contains(Type::isDynamic)).count());
    features.add(
        "exitsOfArguments", exits.stream().filter(exit -> exit.type().hasSymbolic()).count());
    features.add(
        "fallsOffEnd",
        exits.stream().anyMatch(exit -> exit.statement() == Outcome.Returned.FELL_OFF_END));
  }

  private static void addParameter(Slot any, Evidence evidence, Features features) {
    Optional<Slot.OfParameter> parameter =
        any instanceof Slot.OfParameter slot ? Optional.of(slot) : Optional.empty();
    Expr value = parameter.map(slot -> slot.parameter().defaultValue()).orElse(null);
    features.add("hasDefault", value != null);
    features.add("defaultIsNone", Constants.isNone(value));
    features.add("defaultIsConstant", value instanceof Expr.Constant);
    features.add(
        "position",
        parameter.map(slot -> slot.position() - slot.routine().firstArgument()).orElse(-1));
    features.add("isStarred", Probe.of(any).isStarred());
    features.add(
        "isIgnored",
        parameter.filter(slot -> !slot.routine().touches(slot.position())).isPresent());
    Optional<Probe> probe = parameter.map(Probe::of);
    features.add(
        "isReturned",
        probe.filter(one -> one.occursIn(evidence.resultOf(one.routine()))).isPresent());
    List<Use> own = probe.map(evidence.constraints()::directUsesOf).orElse(List.of());
    List<Use> all = probe.map(evidence::usesOf).orElse(List.of());
    features.add("ownRestrictions", own.stream().filter(Use::restrictsType).count());
    features.add("restrictions", all.stream().filter(Use::restrictsType).count());
    features.add("ownBranches", own.stream().filter(Use::branchesOnType).count());
    features.add("branches", all.stream().filter(Use::branchesOnType).count());
    features.add(
        "ownPresenceTests", own.stream().filter(use -> use.constraint().isPresenceTest()).count());
    features.add(
        "testedTypes", Use.constraints(all, Constraint.Tested.class).stream().distinct().count());
    features.add("usesOfUnseenType", all.stream().filter(use -> use.seenAs().isDynamic()).count());
    for (int i = 0; i < KINDS_OF_USE.size(); i++) {
      features.add(NAMES_OF_USES.get(i), Use.constraints(all, KINDS_OF_USE.get(i)).size());
    }
  }
}
