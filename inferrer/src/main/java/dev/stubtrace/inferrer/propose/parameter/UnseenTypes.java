package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;

/** Offers to leave out the types that no call showed, or to add those that other code suggests. */
final class UnseenTypes implements Rule {

  @Override
  public List<Proposal> propose(Bounds bounds) {
    List<Proposal> options = new ArrayList<>();
    if (!(bounds.probe().isRoot() && bounds.probe().root() instanceof Slot.OfParameter slot)
        || bounds.probe().isStarred()
        || bounds.kinds().isEmpty()) {
      return options;
    }
    if (!PartialTypes.admitsNone(bounds.plain())
        && bounds.uses().stream().anyMatch(use -> use.constraint().isPresenceTest())) {
      options.add(bounds.adding(Types.NONE, "optional", "the code asks whether there is a value"));
    }
    Type observed = bounds.evidence().observations().typeOf(slot);
    if (!PartialTypes.isBlank(observed)
        && slot.parameter().defaultValue() == null
        && !bounds.algebra().holds(bounds.plain(), observed)) {
      options.add(bounds.exactly(observed, "observed", "no call passed the rest"));
    }
    for (Type type : bounds.evidence().observations().namesakes().typesFor(slot)) {
      options.add(joining(type, "namesake", "other parameters of this name take ", bounds));
    }
    Use.constraints(bounds.directUses(), Constraint.Handed.class).stream()
        .map(handed -> bounds.evidence().typeOf(handed.to()))
        .filter(type -> !type.contains(Type::isDynamic))
        .findFirst()
        .map(type -> joining(type, "handed-on", "it goes to a parameter of type ", bounds))
        .ifPresent(options::add);
    return options.stream()
        .filter(one -> !one.type().equals(bounds.plain()))
        .map(Proposal::asOption)
        .toList();
  }

  private static Proposal joining(Type type, String rule, String words, Bounds bounds) {
    return bounds.exactly(bounds.algebra().join(bounds.plain(), type), rule, words + type);
  }
}
