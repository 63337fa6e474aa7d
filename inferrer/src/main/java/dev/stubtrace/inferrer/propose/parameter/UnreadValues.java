package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;

/** Keeps the data of one run out of the values of a mapping that the body only passes along. */
final class UnreadValues implements Rule {
  @Override
  public List<Proposal> propose(Bounds values) {
    Probe probe = values.probe();
    if (!probe.endsIn(Content.VALUE)
        || probe.parent().isStarred()
        || values.kinds().isEmpty()
        || values.isReturned()
        || !values.evidence().typeOf(probe.parent().child(Content.ITEM)).equals(Types.STR)) {
      return List.of();
    }
    Bounds mapping = values.at(probe.parent());
    boolean isNested =
        !values.kinds(values.classes()::isMapping).isEmpty()
            && !values.has(Constraint.Tested.class)
            && !values.isConstrained();
    boolean isSample =
        (mapping.escapes() || mapping.has(Constraint.Stored.class))
            && values.uses().stream().map(Use::constraint).allMatch(UnreadValues::passesAlong)
            && values.kinds().stream().allMatch(UnreadValues::isDataButNoText);
    return isSample
            || isNested
            || (mapping.isIgnored() && !mapping.has(Constraint.Invocation.class))
        ? List.of(
            values.exactly(Types.ANY, "unread-values", "the body does not look at its values"))
        : List.of();
  }

  private static boolean passesAlong(Constraint constraint) {
    return constraint instanceof Constraint.Escapes || constraint instanceof Constraint.Handed;
  }

  private static boolean isDataButNoText(Type type) {
    return ClassHierarchy.isPlainData(type) && !type.equals(Types.STR) && !type.equals(Types.BYTES);
  }
}
