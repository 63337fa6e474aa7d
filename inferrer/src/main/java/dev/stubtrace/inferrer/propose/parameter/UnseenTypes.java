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

/**
 * Offers the options that turn on what no call showed: to leave that out, or to take it from
 * elsewhere.
 */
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
    bounds
        .evidence()
        .observations()
        .namesakes()
        .typesFor(slot)
        .forEach(
            type ->
                options.add(
                    bounds.exactly(
                        bounds.algebra().join(bounds.plain(), type),
                        "namesake",
                        "other parameters of this name take " + type)));
    Use.constraints(
            bounds.evidence().constraints().directUsesOf(bounds.probe()), Constraint.Handed.class)
        .stream()
        .map(handed -> bounds.evidence().typeOf(handed.to()))
        .filter(type -> !type.contains(Type::isDynamic))
        .limit(1)
        .forEach(
            type ->
                options.add(
                    bounds.exactly(
                        bounds.algebra().join(bounds.plain(), type),
                        "handed-on",
                        "it goes to a parameter of type " + type)));
    return options.stream()
        .filter(one -> !one.type().equals(bounds.plain()))
        .map(Proposal::asOption)
        .toList();
  }
}
