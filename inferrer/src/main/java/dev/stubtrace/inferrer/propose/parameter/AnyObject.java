package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.fit.Fit;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;

/** Offers any object where the code shows that it is meant for all kinds of value. */
final class AnyObject implements Rule {
  private static final int MANY_KINDS = 4;

  @Override
  public List<Proposal> propose(Bounds bounds) {
    List<Type> kinds = PartialTypes.informative(bounds.algebra().bases().collapse(bounds.plain()));
    boolean areVaried =
        kinds.size() >= MANY_KINDS || kinds.stream().anyMatch(Type.Opaque.class::isInstance);
    boolean isKept = bounds.escapes() || bounds.has(Constraint.Stored.class);
    // A checker holds nothing against Any, so the test of fit has to be asked about object.
    if (!(areVaried
            || isPredicate(bounds)
            || isOnlyCounted(kinds, bounds)
            || isMadeText(bounds)
            || (isKept && isMixedData(kinds, bounds)))
        || !new Fit(bounds.evidence()).takes(bounds.probe(), bounds.plain(), Types.OBJECT)
        || (bounds.isConstrained() && !bounds.isDispatchedOn())) {
      return List.of();
    }
    Type any = isKept || bounds.isReturned() ? Types.ANY : Types.OBJECT;
    return List.of(bounds.exactly(any, "any-object", "the body asks nothing of these values"));
  }

  /** A function that says yes or no, and starts by asking for the class, answers for any value. */
  private static boolean isPredicate(Bounds bounds) {
    return bounds.probe().isRoot()
        && bounds.routine().owner().isEmpty()
        && bounds.isDispatchedOn()
        && bounds.evidence().resultOf(bounds.routine()).equals(Types.BOOL);
  }

  /** The items of a collection that a function runs through without a look at any. */
  private static boolean isOnlyCounted(List<Type> kinds, Bounds bounds) {
    Probe probe = bounds.probe();
    if (!probe.path().equals(List.of(Content.ITEM))
        || probe.ancestor(0).isStarred()
        || !bounds.uses().isEmpty()) {
      return false;
    }
    Bounds whole = bounds.at(probe.ancestor(0));
    return !whole.callsOf("__iter__").isEmpty()
        && !whole.escapes()
        && !bounds.isReturned()
        && !whole.has(Constraint.Stored.class)
        && !whole.has(Constraint.Expected.class)
        && bounds.routine().owner().isEmpty()
        && kinds.stream().allMatch(bounds.classes()::isFromStub);
  }

  /** Nobody writes {@code str(value)} for what is sure to be text already. */
  private static boolean isMadeText(Bounds bounds) {
    return bounds.probe().isRoot()
        && bounds.isConvertedToText()
        && bounds.kinds().stream().allMatch(bounds.classes()::isFromStub)
        && !bounds.isReturned()
        && !bounds.escapes()
        && bounds.uses().stream()
            .allMatch(use -> use.leavesTypeFree() || use.constraint().isClassTest());
  }

  /** Two kinds of plain data are enough where only other people's code will look at them. */
  private static boolean isMixedData(List<Type> kinds, Bounds bounds) {
    return kinds.stream().filter(one -> !one.equals(Types.BYTES)).count() > 1
        && kinds.stream().allMatch(ClassHierarchy::isPlainData)
        && bounds.probe().isRoot()
        && !bounds.isDispatchedOn()
        && !bounds.has(Constraint.Compared.class)
        && !bounds.has(Constraint.Interpolated.class);
  }
}
