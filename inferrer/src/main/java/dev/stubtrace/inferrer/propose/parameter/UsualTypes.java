package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.stream.Stream;

/** Offers the commonest types where nothing is known, for the model to judge by the name. */
final class UsualTypes implements Rule {
  @Override
  public List<Proposal> propose(Bounds bounds) {
    return !bounds.probe().isRoot() || bounds.probe().isStarred() || !bounds.kinds().isEmpty()
        ? List.of()
        : Stream.of(Types.STR, Types.INT, Types.BOOL)
            .map(
                one ->
                    bounds.instead(one, "usual", "parameters like it often take " + one).asOption())
            .toList();
  }
}
