package dev.stubtrace.inferrer.signature;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.constraint.ProbeBindings;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.inferrer.variable.FunctionVariables;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;

/** Proposes the types that several annotations of a function have together, or not at all. */
public final class LinkedTypes {
  private LinkedTypes() {}

  /** Adds to the bindings of a function's class. The function must not be nested. */
  public static ProbeBindings addTo(ProbeBindings ofClass, Routine routine, Evidence evidence) {
    ProbeBindings variables = new FunctionVariables(evidence, routine).addTo(ofClass);
    if (routine.header().writtenResult().isPresent()) {
      return variables;
    }
    return variables
        .and(TypeGuards.of(routine, evidence))
        .and(ConstrainedVariables.of(routine, variables, evidence))
        .and(ofMetaclassCall(routine, evidence));
  }

  /** A metaclass's {@code __call__} makes an instance of whichever class it is called for. */
  private static ProbeBindings ofMetaclassCall(Routine routine, Evidence evidence) {
    if (!routine.name().equals("__call__")
        || routine.owner().filter(owner -> owner.derivesFrom(Types.TYPE.name())).isEmpty()
        || !evidence.observations().makesOwnClass(routine)) {
      return ProbeBindings.NONE;
    }
    Type made = new Type.Variable("T", routine.dottedName(), Type.Variable.Kind.TYPE_VAR);
    Reason reason =
        new Reason("special-method", "Python defines this for __call__", routine.line());
    return ProbeBindings.linking(Probe.of(routine, 0), new Type.ClassObject(made), made, reason);
  }
}
