package dev.stubtrace.inferrer.reconcile;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.code.Overrides;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.inferred.InferredFunction;
import dev.stubtrace.inferrer.inferred.InferredSignature;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.inferrer.propagate.ResultTypes;
import dev.stubtrace.inferrer.variable.GenericClasses;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Makes each method fit those that it overrides. */
public final class Reconciler {
  private final Evidence evidence;
  private final GenericClasses generics;
  private final Program program;
  private final Map<Routine, InferredFunction> findings;

  private Reconciler(Evidence evidence, Map<Routine, InferredFunction> findings) {
    this.evidence = evidence;
    this.generics = new GenericClasses(evidence);
    this.program = evidence.program();
    this.findings = new LinkedHashMap<>(findings);
  }

  public static Map<Routine, InferredFunction> reconcile(
      Evidence evidence, Map<Routine, InferredFunction> findings) {
    Reconciler reconciler = new Reconciler(evidence, findings);
    findings.keySet().stream()
        .filter(Overrides::mustFitBase)
        .sorted(Comparator.comparingInt(routine -> routine.owner().orElseThrow().mro().size()))
        .forEach(reconciler::fitToBases);
    return reconciler.findings;
  }

  private void fitToBases(Routine routine) {
    for (Contract contract : contractsOf(routine)) {
      InferredFunction finding = findingOf(routine);
      InferredSignature single = fit(finding.single(), routine, contract);
      InferredSignature plain = fit(finding.plain(), routine, contract);
      // Overloads no longer hold once the signature that they split has changed.
      List<InferredSignature> signatures =
          single.equals(finding.single()) ? finding.signatures() : List.of(single);
      findings.put(
          routine,
          new InferredFunction(
              signatures,
              single,
              plain,
              finding.decorated().map(one -> fit(one, routine, contract)),
              finding.seen()));
    }
  }

  private List<Contract> contractsOf(Routine routine) {
    List<Routine> bases = evidence.overrides().basesOf(routine);
    if (bases.isEmpty()) {
      return Contract.ofLibrary(routine, generics, evidence).stream().toList();
    }
    return bases.stream()
        .map(
            base ->
                Contract.ofProject(
                    routine,
                    findingOf(routine).single(),
                    base,
                    findingOf(base)
                        .decorated()
                        .filter(one -> !base.isAsync())
                        .orElse(findingOf(base).single()),
                    generics))
        .toList();
  }

  private InferredFunction findingOf(Routine routine) {
    return Objects.requireNonNull(findings.get(routine));
  }

  private InferredSignature fit(InferredSignature signature, Routine routine, Contract contract) {
    Reason reason = new Reason("override", "it overrides " + contract.name(), routine.line());
    InferredSignature fitted = signature;
    for (Map.Entry<Integer, Type> taken : contract.parameters().entrySet()) {
      int position = taken.getKey();
      Type own = signature.parameter(position).type();
      Type seen =
          routine.isVariadic(position)
              ? own
              : evidence.solution().typeOf(new Slot.OfParameter(routine, position));
      fitted = fitted.reviseParameter(position, accepting(own, seen, taken.getValue()), reason);
    }
    Type result = signature.result().type();
    if (ResultTypes.returnsAnything(
            evidence.algebra().plain(evidence.resultOf(routine)), contract.result())
        && !program.isAssignable(result, contract.result())) {
      return fitted.reviseResult(Types.ANY, reason);
    }
    boolean lostItsVariable =
        hasVariableOf(routine, result) && !fitted.parameters().equals(signature.parameters());
    // In a base's X | Any, Any only leaves room for the overrides.
    Type promised = PartialTypes.filter(contract.result(), one -> !one.isDynamic());
    boolean isUntestedVariable =
        !promised.equals(contract.result())
            && result instanceof Type.Variable
            && evidence.observations().callsOf(routine).isEmpty();
    boolean takesBaseResult =
        lostItsVariable
            || isUntestedVariable
            || PartialTypes.isOpen(result)
            || hasVariableOf(routine, contract.result());
    return takesBaseResult && !contract.result().isDynamic()
        ? fitted.reviseResult(isUntestedVariable ? promised : contract.result(), reason)
        : fitted;
  }

  private static boolean hasVariableOf(Routine routine, Type type) {
    return type.variables().stream().anyMatch(one -> one.scope().equals(routine.dottedName()));
  }

  /** The base's type where it covers what the override was given, and else both. */
  private Type accepting(Type own, Type seen, Type base) {
    boolean takesMore =
        own instanceof Type.Union && own.alternatives().containsAll(base.alternatives());
    if (base instanceof Type.Unknown || takesMore || own.alternatives().contains(Types.ANY)) {
      return own;
    }
    Type widest =
        base.transform(
            part -> part instanceof Type.Variable variable ? variable.upperBound() : part);
    if (PartialTypes.informative(base).contains(Types.ANY)
        || program.isAssignable(seen, widest)
        || program.isAssignable(own, widest)) {
      return base;
    }
    if (program.isAssignable(base, own)) {
      return own;
    }
    Type both =
        Types.union(base, PartialTypes.filter(own, one -> !program.isAssignable(one, base)));
    // A join reads better, but that of two lists would take neither.
    Type joined = evidence.algebra().join(both);
    return program.isAssignable(both, joined) ? joined : both;
  }
}
