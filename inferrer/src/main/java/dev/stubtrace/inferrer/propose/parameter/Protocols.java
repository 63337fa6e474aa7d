package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.NumpyArrays;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.NameHints;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Describes unrelated classes by the members that the body uses. */
public final class Protocols implements Rule {
  private static final Set<String> COMMON_MODULES =
      Set.of("builtins", "typing", "collections", "array");

  @Override
  public List<Proposal> propose(Bounds bounds) {
    if (!areUnrelated(bounds)) {
      return List.of();
    }
    String why = "unrelated classes came, and only these members are used";
    return of(bounds).map(protocol -> bounds.instead(protocol, "protocol", why)).stream().toList();
  }

  private static boolean areUnrelated(Bounds bounds) {
    List<Type> classes = bounds.kinds();
    if (classes.stream()
        .anyMatch(one -> one instanceof Type.Opaque && !one.equals(Types.BARE_OBJECT))) {
      return true;
    }
    return classes.stream().anyMatch(one -> isSpecific(one, bounds))
        && PartialTypes.isMixed(bounds.algebra().bases().collapse(bounds.plain()));
  }

  /** Builtins that share a member, as {@code str} and {@code bytes} do, read better as a union. */
  private static boolean isSpecific(Type type, Bounds bounds) {
    return type instanceof Type.Instance instance
        && !COMMON_MODULES.contains(instance.name().module())
        && bounds.classes().infoOf(type).filter(info -> !info.isProtocol()).isPresent();
  }

  /** Empty where the uses ask for more than members. */
  public static Optional<Type> of(Bounds bounds) {
    Type type = Types.union(bounds.kinds());
    if (type.alternatives().stream()
            .anyMatch(one -> NumpyArrays.isArrayLike(one, bounds.algebra().cache()))
        || bounds.isDispatchedOn()
        || ((bounds.escapes() || bounds.isPublished()) && !areStandIns(type))) {
      return Optional.empty();
    }
    UsedMembers members = new UsedMembers(type, bounds);
    List<Type> expected =
        bounds.constraints(Constraint.Expected.class).stream()
            .map(Constraint.Expected::type)
            .map(declared -> withItemsOf(type, declared, bounds))
            .distinct()
            .toList();
    if (members.names().isEmpty() && expected.size() == 1) {
      return Optional.of(expected.get(0)).filter(declared -> fitsAll(type, declared, bounds));
    }
    for (Type declared : expected) {
      if (!members.addThoseOf(declared)) {
        return Optional.empty();
      }
    }
    if (members.names().isEmpty()) {
      return Optional.empty();
    }
    Type.Protocol protocol = new Type.Protocol(nameFor(members.names(), bounds), members.all());
    return declaredByProject(protocol, bounds)
        .or(() -> new StandardProtocols(bounds.program()).matching(protocol))
        .filter(standard -> fitsAll(type, standard, bounds))
        .or(() -> Optional.of(protocol));
  }

  /** What {@code sorted} asks of the items is seldom all that the body does. */
  private static Type withItemsOf(Type plain, Type declared, Bounds bounds) {
    Type items = bounds.parts().at(plain, Content.ITEM);
    return PartialTypes.isBlank(items) || !ClassHierarchy.isAbstractCollection(declared)
        ? declared
        : bounds.parts().with(declared, Content.ITEM, items);
  }

  /** Beside plain data, a value that goes out of sight may be used there in quite another way. */
  private static boolean areStandIns(Type type) {
    return type.contains(Type.Opaque.class::isInstance)
        && type.alternatives().stream().noneMatch(ClassHierarchy::isPlainData);
  }

  private static boolean fitsAll(Type type, Type declared, Bounds bounds) {
    return type.alternatives().stream()
        .allMatch(
            one -> one instanceof Type.Opaque || bounds.program().isAssignable(one, declared));
  }

  private static String nameFor(Set<String> members, Bounds bounds) {
    return members.size() > 2
        ? bounds.nameHint() + "Like"
        : "Supports"
            + members.stream().map(NameHints::camelCase).collect(Collectors.joining("And"));
  }

  private static Optional<Type> declaredByProject(Type.Protocol wanted, Bounds bounds) {
    List<String> names = wanted.members().stream().map(Type.Protocol.Member::name).toList();
    if (names.equals(List.of(Constraint.Invocation.CALL))) {
      return Optional.empty();
    }
    Predicate<ClassInfo> hasAll = info -> bounds.program().protocolMembers(info).containsAll(names);
    return bounds.evidence().codebase().namedTypes().stream()
        .filter(named -> bounds.classes().infoOf(named).filter(hasAll).isPresent())
        .findFirst();
  }
}
