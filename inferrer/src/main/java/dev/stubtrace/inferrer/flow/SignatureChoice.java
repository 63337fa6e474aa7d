package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.CallRules;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;

/** Picks the result that the signature of a function will promise for one call. */
record SignatureChoice(Frame frame, Routine routine) {
  /** A guard, the result of the overloads that the call selects, or else the general result. */
  Type resultFor(ArgumentPlaces places) {
    Type general = frame.reading.typeOf(new Slot.OfResult(routine));
    if (!mayHaveRules(general)) {
      return general;
    }
    CallRules rules = frame.reading.solution().callRulesOf(routine);
    Set<CallRules.Case> chosen = chosen(rules, places);
    if (rules.guard().isPresent() || chosen.isEmpty()) {
      return rules.guard().map(Type.class::cast).orElse(general);
    }
    Type selected =
        DeclaredTypes.asEvidence(Types.union(chosen.stream().map(CallRules.Case::result).toList()));
    // The general result says more where it is no wider, since it has the probes.
    return frame.algebra.join(selected).equals(frame.algebra.plain(general)) ? general : selected;
  }

  /** Spares most functions a signature that nobody needs before the end. */
  private boolean mayHaveRules(Type result) {
    boolean isPredicate = result.equals(Types.BOOL) && routine.argumentPositions().size() == 1;
    return routine.enclosing().isEmpty()
        && routine.header().writtenResult().isEmpty()
        && !routine.argumentPositions().isEmpty()
        && (isPredicate || Probe.erase(result).contains(Type.Union.class::isInstance));
  }

  /** Empty unless every alternative of the argument finds its case. */
  private Set<CallRules.Case> chosen(CallRules rules, ArgumentPlaces places) {
    Set<CallRules.Case> chosen = new LinkedHashSet<>();
    if (places.omits(rules.position())) {
      rules.cases().stream().filter(CallRules.Case::takesDefault).limit(1).forEach(chosen::add);
      return chosen;
    }
    for (Type one :
        frame.algebra.opened(places.types().getOrDefault(rules.position(), Types.UNKNOWN))) {
      Type argument = DeclaredTypes.asArgument(Probe.erase(one));
      Optional<CallRules.Case> first =
          rules.cases().stream()
              .filter(
                  form ->
                      !argument.isDynamic() && frame.cache.isAssignable(argument, form.argument()))
              .findFirst();
      if (first.isEmpty()) {
        return Set.of();
      }
      chosen.add(first.get());
    }
    return chosen;
  }
}
