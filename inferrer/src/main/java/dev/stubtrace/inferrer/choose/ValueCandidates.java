package dev.stubtrace.inferrer.choose;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.RecursiveAliases;
import dev.stubtrace.inferrer.client.ClientEvidence;
import dev.stubtrace.inferrer.client.ClientValues;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.ProbeBindings;
import dev.stubtrace.inferrer.fit.Fit;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.inferrer.propagate.ResultTypes;
import dev.stubtrace.inferrer.propose.ClassVariables;
import dev.stubtrace.inferrer.propose.DeclaredRecords;
import dev.stubtrace.inferrer.propose.NameHints;
import dev.stubtrace.inferrer.propose.OpenParts;
import dev.stubtrace.inferrer.propose.ProjectTypes;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.inferrer.propose.value.BuiltRecords;
import dev.stubtrace.inferrer.propose.value.NoneTogether;
import dev.stubtrace.inferrer.propose.value.SpecialResults;
import dev.stubtrace.inferrer.propose.value.UsableValues;
import dev.stubtrace.inferrer.propose.value.WiderValues;
import dev.stubtrace.inferrer.shorten.Shortener;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Gathers the candidates for a result or a variable.
 *
 * @param parameters the annotations of the parameters whose values may come out here
 * @param scope the dotted name of the function, class or module whose type variables it may use
 */
record ValueCandidates(
    Evidence evidence,
    ClientEvidence clients,
    ProbeBindings bindings,
    Function<Slot.OfParameter, Type> parameters,
    Slot slot,
    String scope) {

  /** {@code contracts} are those of the methods that a result's function overrides. */
  Candidates gather(List<Contract> contracts) {
    Inferred known = evidence.solution().of(slot);
    Type type = bindings.of(Probe.of(slot)).orElseGet(() -> resolve(known.type()));
    Inferred resolved = withOtherEvidence(known.revise(type, bindings.reasonsFor(type)));
    Inferred plain =
        inheriting(
            asAnnotation(withOtherEvidence(known.withType(evidence.algebra().plain(known.type())))),
            contracts);
    List<Rule> rules =
        List.of(
            new SpecialResults(),
            new UsableValues(clients, parameters),
            new DeclaredRecords(),
            new BuiltRecords(),
            new NoneTogether(),
            new ClassVariables(),
            new ProjectTypes(),
            new WiderValues(),
            new OpenParts());
    Fit fit = new Fit(evidence);
    Composition composition = new Composition(evidence, fit, rules, bindings, slot, resolved);
    Inferred preferred = inheriting(asAnnotation(composition.preferred()), contracts);
    Predicate<Type> fits = one -> fit.allows(slot, plain.type(), one);
    Function<Inferred, Candidate> rival =
        one ->
            new Candidate(
                one,
                () ->
                    contracts.stream().allMatch(contract -> keeps(contract, one.type()))
                        && fits.test(one.type()));
    List<Supplier<Candidate>> variants =
        new ArrayList<>(composition.variants(rival.compose(this::asAnnotation)));
    contracts.forEach(one -> variants.add(() -> rival.apply(promisedBy(one, preferred))));
    return new Candidates(
        slot,
        plain,
        List.of(new Candidate(preferred, () -> fits.test(preferred.type()))),
        variants,
        composition.isMereSample(),
        () -> gather(contracts));
  }

  /** An annotation for some of what the body gives, such as the result of one overload. */
  Type asAnnotation(Type symbolic) {
    return asAnnotation(Inferred.UNKNOWN.withType(resolve(symbolic))).type();
  }

  private Type resolve(Type symbolic) {
    return new Resolver(evidence, bindings, parameters).resolve(symbolic);
  }

  /** What the docstring says, and what the overrides of the clients return, are values too. */
  private Inferred withOtherEvidence(Inferred own) {
    Predicate<Type.Variable> isOwn =
        variable -> slot instanceof Slot.OfResult result && result.routine().declares(variable);
    return new ClientValues(evidence, clients)
        .addTo(
            slot,
            evidence.documentation().outline(slot, own, isOwn, evidence.solution()).orElse(own));
  }

  private Inferred asAnnotation(Inferred value) {
    int line = value.line();
    if (!(slot instanceof Slot.OfResult result)) {
      Type held = ClassHierarchy.withoutSelf(PartialTypes.openIfBlank(value.type()));
      return Shortener.of(value.withType(held), slot, scope, line, evidence);
    } else if (value.type() instanceof Type.Never) {
      return value;
    }
    Routine routine = result.routine();
    Type scoped =
        keepsSelf(value.type(), routine)
            ? value.type()
            : evidence.algebra().join(ClassHierarchy.withoutSelf(value.type()));
    Inferred described =
        value
            .withType(scoped)
            .revise(
                new LocalClasses(evidence, parameters).describe(scoped),
                new Reason(
                    "local-class", "its class is made in a function, and has these members", line));
    return Shortener.of(folded(described, routine), slot, scope, line, evidence);
  }

  /** Self needs a receiver, and adds nothing beside a class of the same family. */
  private boolean keepsSelf(Type result, Routine routine) {
    ClassHierarchy classes = evidence.algebra().classes();
    return !result.contains(Type.Self.class::isInstance)
        || (routine.header().receiver().isPresent()
            && result.alternatives().stream()
                .filter(Type.Instance.class::isInstance)
                .noneMatch(one -> classes.overlaps(one, routine.header().selfType())));
  }

  /** Only a function that walks nested data is likely to give data that is nested to any depth. */
  private Inferred folded(Inferred result, Routine routine) {
    RecursiveAliases nests = new RecursiveAliases(evidence.algebra());
    return nests.isDeep(result.type())
            && routine
                .arguments()
                .map(parameters)
                .anyMatch(type -> type.contains(Type.Recursive.class::isInstance))
        ? result.revise(
            nests.fold(result.type(), NameHints.of(Probe.of(slot))).orElse(result.type()),
            new Reason("recursive-alias", "its items have the types that it has", routine.line()))
        : result;
  }

  /** A result that is not known, or that its base ties to a parameter, is that of the base. */
  private Inferred inheriting(Inferred own, List<Contract> contracts) {
    Inferred result = own;
    for (Contract contract : contracts) {
      Routine routine = ((Slot.OfResult) slot).routine();
      Type base = contract.result().get();
      if (ResultTypes.returnsAnything(evidence.algebra().plain(evidence.resultOf(routine)), base)
          && !keeps(contract, result.type())) {
        result = result.revise(Types.ANY, contract.reasonFor(routine));
      } else if (!base.isDynamic()
          && (PartialTypes.isOpen(result.type())
              || base.variables().stream().anyMatch(routine::declares))) {
        result = promisedBy(contract, result);
      } else if (result.type() instanceof Type.Variable
          && base instanceof Type.Union
          && base.alternatives().stream().anyMatch(Type::isDynamic)
          && evidence.observations().callsOf(routine).isEmpty()) {
        // In a base's X | Any, Any only leaves room for the overrides.
        result =
            result.revise(
                PartialTypes.filter(base, one -> !one.isDynamic()), contract.reasonFor(routine));
      }
    }
    return result;
  }

  private Inferred promisedBy(Contract contract, Inferred own) {
    Type base = contract.result().get();
    return base.isDynamic()
        ? own
        : own.revise(base, contract.reasonFor(((Slot.OfResult) slot).routine()));
  }

  private boolean keeps(Contract contract, Type result) {
    return evidence.algebra().cache().isAssignable(result, contract.result().get());
  }
}
