package dev.stubtrace.inferrer.propose;

import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Offers the type parameters that the author of a generic class has declared, in its methods. */
public final class ClassVariables implements Rule {
  private static final String RULE = "class-variable";

  @Override
  public List<Proposal> propose(Bounds bounds) {
    if (!(bounds.probe().root() instanceof Slot.OfRoutine slot)
        || slot.routine().firstArgument() == 0
        || bounds.probe().isStarred()
        || bounds.kinds().isEmpty()) {
      return List.of();
    }
    ClassInfo owner = slot.routine().owner().orElseThrow();
    List<Proposal> proposals = new ArrayList<>();
    for (Type kind : bounds.kinds(one -> one.children().stream().allMatch(Type::isDynamic))) {
      String why = "its class is declared with the same type variables";
      withArgumentsOf(owner, kind, bounds)
          .ifPresent(type -> proposals.add(bounds.replacing(kind, type, RULE, why)));
    }
    for (Type.Variable variable : owner.typeParameters()) {
      if (!variable.upperBound().equals(Types.OBJECT)
          && bounds.algebra().holds(Types.union(bounds.kinds()), variable)
          && !bounds.plain().variables().contains(variable)) {
        String why = "what came is within the bound of " + variable;
        proposals.add(bounds.instead(variable, RULE, why).asOption());
      }
    }
    return proposals;
  }

  /** Another instance of the owner's own family may well hold something else. */
  private static Optional<Type> withArgumentsOf(ClassInfo owner, Type kind, Bounds bounds) {
    Map<String, Type> byName = new HashMap<>();
    owner.typeParameters().forEach(variable -> byName.put(variable.name(), variable));
    return Optional.of(kind)
        .filter(Type.Instance.class::isInstance)
        .flatMap(bounds.classes()::infoOf)
        .filter(other -> bounds.evidence().codebase().holds(other.name()))
        .filter(other -> !other.derivesFrom(owner.name()) && !owner.derivesFrom(other.name()))
        .filter(other -> !other.typeParameters().isEmpty())
        .filter(
            other ->
                other.typeParameters().stream().allMatch(one -> byName.containsKey(one.name())))
        .map(
            other ->
                new Type.Instance(
                    other.name(),
                    other.typeParameters().stream()
                        .map(one -> byName.getOrDefault(one.name(), Types.UNKNOWN))
                        .toList()));
  }
}
