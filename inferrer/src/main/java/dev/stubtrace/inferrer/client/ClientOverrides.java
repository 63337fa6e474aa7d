package dev.stubtrace.inferrer.client;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.code.Codebase;
import dev.stubtrace.inferrer.code.Overrides;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Flow;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.InferredVariable;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.present.Presentation;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.semantic.SymbolType;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.HashSet;
import java.util.Set;

/** What the subclasses in tests and scripts require of the members that they override. */
final class ClientOverrides {
  private final Evidence evidence;
  private final Overrides overrides;
  private final Set<Slot> classVariables = new HashSet<>();

  /** {@code whole} holds the clients too. */
  ClientOverrides(Evidence evidence, Codebase whole) {
    this.evidence = evidence;
    this.overrides = new Overrides(whole);
    for (ClassInfo info : whole.classes()) {
      if (!evidence.codebase().holds(info.name())) {
        info.body().stream()
            .flatMap(body -> body.symbols().stream())
            .map(symbol -> symbol.name().simpleName())
            .filter(name -> isClassVariable(info, name))
            .forEach(name -> classVariables.add(whole.attribute(info, name)));
      }
    }
  }

  /** A result has to cover those of its overrides. */
  Inferred fitResult(Routine routine, Inferred result) {
    Inferred fitted = result;
    for (Routine override :
        overrides.overridersOf(routine).stream()
            .filter(one -> !evidence.codebase().holds(one.definition()))
            .toList()) {
      Type own =
          evidence
              .algebra()
              .plain(
                  override.header().writtenResult().orElseGet(() -> evidence.resultOf(override)));
      Type more =
          PartialTypes.filter(
              own, one -> !one.isDynamic() && !evidence.program().isAssignable(one, result.type()));
      if (!(more instanceof Type.Never)
          && result.type().variables().isEmpty()
          && !(result.type() instanceof Type.Self)) {

        Type wider =
            ClientTypes.canBeNamed(more, evidence)
                ? new Presentation(evidence).of(evidence.algebra().join(fitted.type(), more))
                : Types.ANY;
        fitted =
            fitted.revise(
                wider,
                new Reason(
                    "client",
                    override.dottedName() + " overrides it, and returns " + more,
                    routine.line()));
      }
    }
    return fitted;
  }

  /** Only a class variable may be overridden by one. */
  InferredVariable.Qualifier fitQualifier(Slot slot, InferredVariable finding) {
    boolean isShared =
        classVariables.contains(slot)
            && finding.inferred().type().variables().isEmpty()
            && evidence.constraints().flowsInto(slot).stream()
                .noneMatch(flow -> flow.kind() == Flow.Kind.INSTANCE_STORE);
    return isShared ? InferredVariable.Qualifier.CLASS_VAR : finding.qualifier();
  }

  private boolean isClassVariable(ClassInfo info, String name) {
    return evidence
        .program()
        .member(info.selfType(), name)
        .filter(member -> member.kind() == SymbolType.Kind.CLASS_VARIABLE)
        .isPresent();
  }
}
