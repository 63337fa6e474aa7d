package dev.stubtrace.inferrer.propagate;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Widening;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Flow;
import dev.stubtrace.inferrer.inferred.Basis;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.python.type.Type;
import java.util.List;

/** The type of a module variable or an attribute: all that is assigned to it, and all it held. */
record VariableTypes(Evidence evidence) {

  Inferred derive(Slot.OfVariable slot) {
    if (evidence.observations().descriptors().slots().contains(slot)) {
      return new DescriptorTypes(evidence, slot).onInstance();
    }
    Algebra algebra = evidence.algebra();
    List<Flow> flows = evidence.constraints().flowsInto(slot);
    Type assigned = algebra.join(flows.stream().map(Flow::type).toList());
    Type seen = evidence.observations().variables().typeOf(slot);
    Type type =
        Widening.bounded(PartialTypes.preferKnown(algebra.overlay().combineChoice(assigned, seen)));
    if (type instanceof Type.Never || type instanceof Type.Unknown) {
      return Inferred.UNKNOWN;
    }
    int line = flows.isEmpty() ? 1 : flows.get(0).line();
    return seen instanceof Type.Never
        ? new Inferred(
            type, Basis.SOURCE, List.of(new Reason("assigned", "the source assigns it", line)))
        : new Inferred(
            type, Basis.RUN, List.of(new Reason("observed", "the run showed its values", line)));
  }
}
