package dev.stubtrace.inferrer.propose.value;

import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Offers the options that promise less of a value than the code gives, as maintainers often do. */
public final class WiderValues implements Rule {
  @Override
  public List<Proposal> propose(Bounds bounds) {
    List<Proposal> options = new ArrayList<>();
    for (Type kind : bounds.kinds()) {
      for (Type type : wider(kind, bounds).toList()) {
        List<Type> held = bounds.kinds(one -> bounds.algebra().holds(one, type));
        options.add(bounds.replacing(held, type, "less-specific", "it is also " + type).asOption());
      }
    }
    return options;
  }

  private static Stream<Type> wider(Type kind, Bounds bounds) {
    if (kind instanceof Type.Tuple row && Set.copyOf(row.items()).size() == 1) {
      return Stream.of(Types.variadicTuple(row.itemType()));
    } else if (kind instanceof Type.Instance iterator
        && iterator.name().equals(QualifiedName.typing("Iterator"))) {
      return Stream.of(Types.typing("Iterable", iterator.argument(0)));
    }
    return bounds.algebra().bases().basesOf(kind).stream()
        .filter(base -> bounds.evidence().codebase().holds(base.name()))
        .limit(2)
        .map(Type.class::cast);
  }
}
