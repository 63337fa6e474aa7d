package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.type.Types;
import java.util.List;

/** Keeps {@code str} where only text came, and its characters are no type variable. */
final class LoneText implements Rule {
  @Override
  public List<Proposal> propose(Bounds bounds) {
    return bounds.probe().isRoot()
            && bounds.kinds().equals(List.of(Types.typing("Iterable", Types.STR)))
            && !bounds.binds(Content.ITEM)
            && PartialTypes.withoutNone(bounds.algebra().join(bounds.values())).equals(Types.STR)
        ? List.of(bounds.instead(Types.STR, "observed", "only text came"))
        : List.of();
  }
}
