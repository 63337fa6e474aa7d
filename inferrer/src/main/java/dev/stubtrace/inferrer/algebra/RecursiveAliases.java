package dev.stubtrace.inferrer.algebra;

import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Folds containers that hold values like themselves into a recursive alias. */
public record RecursiveAliases(Algebra algebra) {
  private static final int DEEP = 3;

  /** Whether plain values stand beside containers on several levels, one inside the other. */
  public boolean isDeep(Type type) {
    return mixedLevels(type) >= DEEP;
  }

  /** Empty unless the type has both containers and plain values. */
  public Optional<Type> fold(Type type, String nameHint) {
    Type reference = new Type.BackReference(nameHint);
    List<Type> leaves = new ArrayList<>();
    List<Type> containers = new ArrayList<>();
    gather(type, reference, leaves, containers);
    Type plain = PartialTypes.preferKnown(algebra.join(leaves));
    if (containers.isEmpty()
        || PartialTypes.isBlank(plain)
        || plain.contains(Type.Opaque.class::isInstance)) {
      return Optional.empty();
    }
    Type alias =
        new Type.Recursive(
            nameHint, Types.union(plain, PartialTypes.preferKnown(algebra.join(containers))));
    if (PartialTypes.informative(type).stream().anyMatch(one -> contentOf(one).isEmpty())) {
      return Optional.of(alias);
    }
    return Optional.of(
        PartialTypes.mapAlternatives(
            type, one -> contentOf(one).isEmpty() ? one : holding(one, alias)));
  }

  private int mixedLevels(Type type) {
    List<Type> contents =
        PartialTypes.informative(type).stream().flatMap(one -> contentOf(one).stream()).toList();
    boolean isMixed =
        !contents.isEmpty() && contents.size() < PartialTypes.informative(type).size();
    return (isMixed ? 1 : 0) + contents.stream().mapToInt(this::mixedLevels).max().orElse(0);
  }

  private void gather(Type type, Type reference, List<Type> leaves, List<Type> containers) {
    for (Type one : type.alternatives()) {
      Optional<Type> content = contentOf(one);
      if (content.isPresent()) {
        containers.add(holding(one, reference));
        gather(content.get(), reference, leaves, containers);
      } else {
        leaves.add(one);
      }
    }
  }

  private Optional<Type> contentOf(Type type) {
    if (ClassHierarchy.isBuiltin(type, "dict")) {
      return Optional.of(algebra.parts().at(type, Content.VALUE));
    }
    boolean isSequence =
        ClassHierarchy.isBuiltin(type, "list") || ClassHierarchy.isBuiltin(type, "tuple");
    return isSequence ? Optional.of(algebra.parts().at(type, Content.ITEM)) : Optional.empty();
  }

  private Type holding(Type container, Type content) {
    return ClassHierarchy.isBuiltin(container, "dict")
        ? Types.dict(algebra.parts().at(container, Content.ITEM), content)
        : Types.instance(ClassHierarchy.nominal(container).orElseThrow().name(), content);
  }
}
