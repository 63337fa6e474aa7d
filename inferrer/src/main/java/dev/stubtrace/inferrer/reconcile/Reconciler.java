package dev.stubtrace.inferrer.reconcile;

import dev.stubtrace.inferrer.algebra.Gaps;
import dev.stubtrace.inferrer.code.Overrides;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.finding.FunctionFinding;
import dev.stubtrace.inferrer.finding.Inferred;
import dev.stubtrace.inferrer.finding.InferredSignature;
import dev.stubtrace.inferrer.finding.Reason;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.inferrer.variable.GenericClasses;
import dev.stubtrace.python.semantic.Program;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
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
  private final Map<Routine, FunctionFinding> findings;

  private Reconciler(
      Evidence evidence, GenericClasses generics, Map<Routine, FunctionFinding> findings) {
    this.evidence = evidence;
    this.generics = generics;
    this.program = evidence.program();
    this.findings = new LinkedHashMap<>(findings);
  }

  public static Map<Routine, FunctionFinding> reconcile(
      Evidence evidence, GenericClasses generics, Map<Routine, FunctionFinding> findings) {
    Reconciler reconciler = new Reconciler(evidence, generics, findings);
    findings.keySet().stream()
        .filter(Overrides::mustFitBase)
        .sorted(Comparator.comparingInt(routine -> routine.owner().orElseThrow().mro().size()))
        .forEach(reconciler::fit);
    return reconciler.findings;
  }

  private void fit(Routine routine) {
    List<Contract> contracts = new ArrayList<>();
    for (Routine base : evidence.overrides().basesOf(routine)) {
      Map<Type.Variable, Type> arguments =
          generics.argumentsOf(base.owner().orElseThrow(), routine.owner().orElseThrow());
      contracts.add(
          Contract.ofProject(routine, base, findingOf(base).single(), arguments, evidence));
    }
    if (contracts.isEmpty()) {
      Contract.ofLibrary(routine, generics, evidence).ifPresent(contracts::add);
    }
    for (Contract contract : contracts) {
      FunctionFinding finding = findingOf(routine);
      InferredSignature single = fit(finding.single(), routine, contract);
      List<InferredSignature> signatures =
          single.equals(finding.single()) ? finding.signatures() : List.of(single);
      findings.put(
          routine,
          new FunctionFinding(
              signatures, single, fit(finding.plain(), routine, contract), finding.seen()));
    }
  }

  private FunctionFinding findingOf(Routine routine) {
    return Objects.requireNonNull(findings.get(routine));
  }

  private InferredSignature fit(InferredSignature signature, Routine routine, Contract contract) {
    Reason reason = new Reason("override", "it overrides " + contract.name(), routine.line());
    InferredSignature fitted = signature;
    for (Map.Entry<Integer, Type> taken : contract.parameters().entrySet()) {
      Inferred own = fitted.parameter(taken.getKey());
      Type seen = evidence.knowledge().typeOf(new Slot.OfParameter(routine, taken.getKey()));
      fitted =
          fitted.withParameter(
              taken.getKey(),
              own.revise(
                  accepting(
                      own.type(),
                      routine.isVariadic(taken.getKey()) ? own.type() : seen,
                      taken.getValue()),
                  reason));
    }
    Type own = fitted.result().type();
    boolean lostItsVariable =
        own.variables().stream().anyMatch(variable -> variable.scope().equals(routine.dottedName()))
            && !fitted.parameters().equals(signature.parameters());
    boolean takesBaseResult =
        lostItsVariable
            || Gaps.isOpen(own)
            || contract.result().variables().stream()
                .anyMatch(variable -> variable.scope().equals(routine.dottedName()));
    return takesBaseResult && !contract.result().isDynamic()
        ? fitted.withResult(fitted.result().revise(contract.result(), reason))
        : fitted;
  }

  /** The base's type where it covers what the override was given, and else both. */
  private Type accepting(Type own, Type seen, Type base) {
    if (base instanceof Type.Unknown) {
      return own;
    }
    Type widest =
        base.transform(
            part -> part instanceof Type.Variable variable ? variable.upperBound() : part);
    if (Gaps.informative(base).contains(Types.ANY)
        || program.isAssignable(seen, widest)
        || program.isAssignable(own, widest)) {
      return base;
    }
    if (program.isAssignable(base, own)) {
      return own;
    }
    Type both = Types.union(base, Gaps.filter(own, one -> !program.isAssignable(one, base)));
    // A join reads better, but that of two lists would take neither.
    Type joined = evidence.algebra().join(both);
    return program.isAssignable(both, joined) ? joined : both;
  }
}
