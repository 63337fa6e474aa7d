package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;

/** Offers any hashable value where it only serves as a key. */
final class AnyKey implements Rule {
  @Override
  public List<Proposal> propose(Bounds bounds) {
    if (!bounds.has(Constraint.Hashed.class)
        || bounds.has(Constraint.Compared.class)
        || bounds.has(Constraint.Interpolated.class)
        || bounds.isConstrained()
        || PartialTypes.isBlank(bounds.plain())) {
      return List.of();
    }
    List<Type> keys = new ArrayList<>(bounds.kinds());
    bounds.constraints(Constraint.Alongside.class).forEach(beside -> keys.add(beside.other()));
    List<Type> kinds = PartialTypes.informative(bounds.algebra().plain(Types.union(keys)));
    boolean areMixed = kinds.stream().filter(ClassHierarchy::isPlainData).count() > 1;
    String why = "it is only a key, and keys of several kinds came";
    return List.of(bounds.instead(Types.typing("Hashable"), "any-key", why).preferredIf(areMixed));
  }
}
