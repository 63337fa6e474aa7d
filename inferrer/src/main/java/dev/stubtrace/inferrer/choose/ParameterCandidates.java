package dev.stubtrace.inferrer.choose;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.ProgramCache;
import dev.stubtrace.inferrer.client.ClientEvidence;
import dev.stubtrace.inferrer.client.ClientValues;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.ProbeBindings;
import dev.stubtrace.inferrer.documented.Documentation;
import dev.stubtrace.inferrer.fit.Fit;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.inferrer.propose.parameter.ParameterRules;
import dev.stubtrace.inferrer.shorten.Shortener;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Gathers the candidates for the parameters of one function. */
record ParameterCandidates(
    Evidence evidence, ClientEvidence clients, ProbeBindings bindings, List<Contract> contracts) {

  Candidates of(Slot.OfParameter slot) {
    ClientValues passed = new ClientValues(evidence, clients);
    Inferred plain = passed.addTo(slot, evidence.solution().of(slot));
    List<Type> arguments = passed.argumentsOf(slot);
    Fit fit = new Fit(evidence);
    Function<Inferred, Candidate> candidate =
        one ->
            new Candidate(
                takingWhatBasesTake(slot, one),
                () -> fit.allows(slot, plain.type(), arguments, one.type()));
    Composition composition =
        new Composition(evidence, fit, ParameterRules.ALL, bindings, slot, plain);
    Inferred preferred = asAnnotation(slot, composition.preferred());
    Inferred unchanged =
        composition.preferred().equals(plain) ? preferred : asAnnotation(slot, plain);
    return new Candidates(
        slot,
        Candidates.firstThatFits(documented(slot, unchanged).map(candidate).stream())
            .orElseGet(() -> takingWhatBasesTake(slot, unchanged)),
        Stream.concat(documented(slot, preferred).stream(), Stream.of(preferred))
            .map(candidate)
            .toList(),
        composition.variants(one -> candidate.apply(asAnnotation(slot, one))),
        composition.isMereSample(),
        () -> of(slot));
  }

  private Optional<Inferred> documented(Slot.OfParameter slot, Inferred detail) {
    Documentation docstrings = evidence.documentation();
    return docstrings.outline(slot, detail, slot.routine()::declares, evidence.solution());
  }

  private Inferred asAnnotation(Slot.OfParameter slot, Inferred held) {
    Routine routine = slot.routine();
    Type type = evidence.algebra().parts().annotationOf(slot, held.type());
    Inferred named =
        held.withType(type instanceof Type.Self ? type : ClassHierarchy.withoutSelf(type));
    Inferred shortened = Shortener.of(named, slot, routine.dottedName(), routine.line(), evidence);
    // Any | None is how typeshed spells a parameter that takes anything and defaults to None.
    return shortened.type() instanceof Type.Any && Constants.isNone(slot.parameter().defaultValue())
        ? shortened.withType(Types.optional(Types.ANY))
        : shortened;
  }

  /** No override may take less than its base, whatever its own body would have. */
  private Inferred takingWhatBasesTake(Slot.OfParameter slot, Inferred own) {
    Inferred wider = own;
    for (Contract contract : contracts) {
      Type base = contract.parameters().apply(slot.position()).orElse(Types.UNKNOWN);
      // A base that took too many kinds to list leaves each override to say its own.
      if (!(base instanceof Type.Any && contract.isOfProject())
          || PartialTypes.isBlank(wider.type())) {
        Type seen =
            slot.routine().isVariadic(slot.position())
                ? wider.type()
                : evidence.solution().typeOf(slot);
        wider =
            wider.revise(covering(wider.type(), seen, base), contract.reasonFor(slot.routine()));
      }
    }
    return wider;
  }

  /** The base's type where it covers what the override was given, and else both. */
  private Type covering(Type own, Type seen, Type base) {
    ProgramCache program = evidence.algebra().cache();
    boolean takesMore =
        own instanceof Type.Union && own.alternatives().containsAll(base.alternatives());
    if (base instanceof Type.Unknown || takesMore || own.alternatives().contains(Types.ANY)) {
      return own;
    }
    Type widest =
        base.transform(
            part -> part instanceof Type.Variable variable ? variable.upperBound() : part);
    if (base.alternatives().contains(Types.ANY)
        || program.isAssignable(seen, widest)
        || program.isAssignable(
            own.transform(part -> part instanceof Type.Variable ? Types.UNKNOWN : part), widest)) {
      return base;
    } else if (program.isAssignable(base, own)) {
      return own;
    }
    Type both =
        Types.union(base, PartialTypes.filter(own, one -> !program.isAssignable(one, base)));
    // A join reads better, but that of two lists would take neither.
    Type joined = evidence.algebra().join(both);
    return program.isAssignable(both, joined) ? joined : both;
  }
}
