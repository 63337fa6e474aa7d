package dev.stubtrace.inferrer.propagate;

import dev.stubtrace.inferrer.algebra.Widening;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Flow;
import dev.stubtrace.inferrer.inferred.Basis;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.python.type.Type;
import java.util.List;

/** Derives the type of any slot from what is known of the others. */
public final class SlotTypes {
  private SlotTypes() {}

  public static Inferred derive(Evidence evidence, Slot slot) {
    Inferred inferred = byKind(evidence, slot);
    return evidence.program().target().python2()
        ? new Python2Strings(evidence).withUnicode(slot, inferred)
        : inferred;
  }

  private static Inferred byKind(Evidence evidence, Slot slot) {
    if (slot instanceof Slot.OfParameter parameter) {
      return new ParameterTypes(evidence).derive(parameter);
    } else if (slot instanceof Slot.OfResult result) {
      return new ResultTypes(evidence).derive(result.routine());
    } else if (slot instanceof Slot.OfVariable variable) {
      return new VariableTypes(evidence).derive(variable);
    } else if (slot instanceof Slot.OnClass) {
      return new Inferred(
          new DescriptorTypes(evidence, new Slot.OfVariable(slot.definition())).onClass(),
          Basis.RUN,
          List.of());
    } else if (slot instanceof Slot.OfDecoratedResult decorated) {
      Routine routine = decorated.routine();
      Reason reason =
          new Reason("decorator", "its decorators change what a call gives", routine.line());
      return Inferred.UNKNOWN.revise(evidence.interpreter().decoratedResult(routine), reason);
    }
    List<Type> flowing = evidence.constraints().flowsInto(slot).stream().map(Flow::type).toList();
    return new Inferred(
        Widening.bounded(evidence.algebra().join(flowing)), Basis.SOURCE, List.of());
  }
}
