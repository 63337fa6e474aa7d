package dev.stubtrace.inferrer.propose.value;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Body;
import dev.stubtrace.inferrer.observation.ObservedCall;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.stream.Stream;

/** Keeps {@code return None, None} apart where the items are None together, or none of them is. */
public final class NoneTogether implements Rule {
  @Override
  public List<Proposal> propose(Bounds bounds) {
    Evidence evidence = bounds.evidence();
    if (!(bounds.probe().isRoot() && bounds.probe().root() instanceof Slot.OfResult result)
        || !(bounds.plain() instanceof Type.Tuple joined)
        || joined.items().size() < 2
        || !joined.items().stream()
            .allMatch(item -> PartialTypes.admitsNone(item) && !PartialTypes.isBlank(item))
        || bounds.isInFamily()) {
      return List.of();
    }
    Stream<Type> written =
        evidence.constraints().exitsOf(result.routine()).stream().map(Body.Exit::type);
    Stream<Type> seen =
        evidence.observations().accepted(result.routine()).stream().map(ObservedCall::result);
    Type apart = Types.union(joined.map(PartialTypes::withoutNone), joined.map(item -> Types.NONE));
    String why = "its items are None together, or none of them is";
    return Stream.concat(written, seen)
            .flatMap(type -> Probe.erase(type).alternatives().stream())
            .allMatch(NoneTogether::isAllOrNothing)
        ? List.of(bounds.exactly(apart, "none-together", why))
        : List.of();
  }

  private static boolean isAllOrNothing(Type result) {
    return result instanceof Type.Tuple tuple
        && (tuple.items().stream().allMatch(Types.NONE::equals)
            || tuple.items().stream().noneMatch(PartialTypes::admitsNone));
  }
}
