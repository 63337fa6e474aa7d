package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;

/** Offers the options that turn on what no call showed: to leave that out, or to make a guess. */
final class UnseenTypes implements Rule {
  private static final List<Type> COMMON = List.of(Types.STR, Types.INT, Types.BOOL);

  @Override
  public List<Proposal> propose(Bounds bounds) {
    List<Proposal> options = new ArrayList<>();
    if (!bounds.probe().isRoot() || bounds.probe().isStarred()) {
      return options;
    }
    if (bounds.kinds().isEmpty()) {
      COMMON.forEach(
          one -> options.add(bounds.instead(one, "usual", "parameters like it often take " + one)));
    } else if (!PartialTypes.admitsNone(bounds.plain())
        && bounds.uses().stream().anyMatch(use -> use.constraint().isPresenceTest())) {
      options.add(bounds.adding(Types.NONE, "optional", "the code asks whether there is a value"));
    }
    return options.stream().map(Proposal::asOption).toList();
  }
}
