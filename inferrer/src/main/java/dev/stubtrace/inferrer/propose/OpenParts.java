package dev.stubtrace.inferrer.propose;

import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;

/** Offers Any for what a value holds or a callback gives, of which a run shows only a sample. */
public final class OpenParts implements Rule {
  @Override
  public List<Proposal> propose(Bounds bounds) {
    Type plain = bounds.plain();
    String why = "it may hold other values than those seen";
    // Any would let in items on which the body fails.
    boolean areItemsUsed = bounds.probe().endsIn(Content.ITEM) && bounds.isConstrained();
    return bounds.probe().isRoot()
            || areItemsUsed
            || plain.isDynamic()
            || !plain.variables().isEmpty()
        ? List.of()
        : List.of(bounds.exactly(Types.ANY, "sample-data", why).asOption());
  }
}
