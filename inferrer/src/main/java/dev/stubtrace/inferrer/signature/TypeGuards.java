package dev.stubtrace.inferrer.signature;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.constraint.Body;
import dev.stubtrace.inferrer.constraint.ProbeBindings;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;

/** Proposes a TypeGuard for a function that is true only for an argument of some class. */
final class TypeGuards {
  private TypeGuards() {}

  static ProbeBindings of(Routine routine, Evidence evidence) {
    if (!mayBeGuard(routine)
        || !evidence.resultOf(routine).equals(Types.BOOL)
        || evidence.overrides().isOverridden(routine)) {
      return ProbeBindings.NONE;
    }
    Probe subject = Probe.of(routine, routine.firstArgument());
    Optional<Use> test = openingTest(subject, evidence);
    if (test.isEmpty() || evidence.rejectsOtherClasses(subject)) {
      return ProbeBindings.NONE;
    }
    Type proven = provenIfTrue(subject, evidence);
    Reason reason =
        new Reason(
            "type-guard", "it is true only where the isinstance tests pass", test.get().line());
    return PartialTypes.isBlank(proven) || proven.alternatives().contains(Types.OBJECT)
        ? ProbeBindings.NONE
        : ProbeBindings.linking(subject, Types.OBJECT, new Type.Guard(proven, false), reason);
  }

  private static boolean mayBeGuard(Routine routine) {
    boolean takesOneValue =
        routine.argumentPositions().size() == 1 && !routine.isVariadic(routine.firstArgument());
    return takesOneValue
        && !routine.isSpecialMethod()
        && !routine.isAsync()
        && routine.enclosing().isEmpty();
  }

  /** A guard takes any object, so nothing may be asked of the value before its class is tested. */
  private static Optional<Use> openingTest(Probe subject, Evidence evidence) {
    return evidence.constraints().directUsesOf(subject).stream()
        .takeWhile(use -> !use.restrictsType())
        .filter(use -> use.constraint().isClassTest())
        .findFirst();
  }

  private static Type provenIfTrue(Probe subject, Evidence evidence) {
    Body body = evidence.specialize(subject, Types.OBJECT);
    List<Type> proven = body.exits().stream().map(Body.Exit::provenIfTrue).toList();
    return evidence.algebra().plain(Types.union(proven));
  }
}
