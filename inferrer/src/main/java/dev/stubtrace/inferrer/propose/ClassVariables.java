package dev.stubtrace.inferrer.propose;

import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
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
    for (Type kind :
        bounds.kinds(
            one ->
                one.children().stream()
                    .allMatch(part -> part.isDynamic() || part instanceof Type.Never))) {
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
    ClassInfo other =
        kind instanceof Type.Instance ? bounds.classes().infoOf(kind).orElse(null) : null;
    if (other == null
        || !bounds.evidence().codebase().holds(other.name())
        || other.derivesFrom(owner.name())
        || owner.derivesFrom(other.name())) {
      return Optional.empty();
    }
    List<Type> arguments = new ArrayList<>();
    for (Type.Variable wanted : other.typeParameters()) {
      owner.typeParameters().stream()
          .filter(own -> own.name().equals(wanted.name()))
          .findFirst()
          .ifPresent(arguments::add);
    }
    return arguments.isEmpty() || arguments.size() < other.typeParameters().size()
        ? Optional.empty()
        : Optional.of(new Type.Instance(other.name(), arguments));
  }
}
