package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.inferrer.algebra.SharedBases;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Offers the bases of the classes that came. */
public final class BaseClasses implements Rule {
  /** A base, with the classes below it that came. */
  private record Family(Type.Instance base, List<Type> members, boolean isMeant, int height) {}

  /**
   * The base of the most classes comes first; then the farthest that is meant, or else the nearest.
   */
  private static final Comparator<Family> ORDER =
      Comparator.<Family>comparingInt(one -> -one.members().size())
          .thenComparingInt(one -> one.isMeant() ? -one.height() - 1 : one.height());

  @Override
  public List<Proposal> propose(Bounds bounds) {
    Map<Type.Instance, Family> families = new LinkedHashMap<>();
    for (Type kind : bounds.kinds(one -> !one.equals(Types.BOOL))) {
      List<Type.Instance> bases = bounds.algebra().bases().basesOf(kind);
      for (Type.Instance base : bases.stream().filter(SharedBases::isPublic).toList()) {
        if (!families.containsKey(base)) {
          List<Type> members = bounds.kinds(one -> isBelow(base, one, bounds));
          boolean isMeant = isMeant(kind, base, bounds);
          families.put(base, new Family(base, members, isMeant, bases.indexOf(base)));
        }
      }
    }
    List<Proposal> proposals = new ArrayList<>();
    for (Family family : families.values().stream().sorted(ORDER).toList()) {
      String why = "the body needs only what the base has";
      proposals.add(
          bounds
              .replacing(family.members(), family.base(), "base-class", why)
              .preferredIf(family.members().size() > 1 || family.isMeant()));
    }
    for (Type kind : bounds.kinds()) {
      Type base = new Type.ClassObject(kind);
      List<Type> classes = bounds.kinds(one -> bounds.classes().isInstance(one, base));
      if (!classes.isEmpty()) {
        proposals.add(
            bounds.replacing(classes, base, "base-class", "an instance of the base would do too"));
      }
    }
    return proposals;
  }

  private static boolean isBelow(Type.Instance base, Type type, Bounds bounds) {
    return bounds.algebra().holds(type, base) && bounds.classes().derives(type, base.name());
  }

  /** One class stays that class, unless the body was plainly written for a base of it. */
  private static boolean isMeant(Type type, Type.Instance base, Bounds bounds) {
    boolean isStored = bounds.has(Constraint.Stored.class);
    return (bounds.isConstrained() || isStored || bounds.isIgnored())
        && (bounds.classes().isException(type)
            || isPlainValueOf(type, base, bounds)
            || isUsedPolymorphically(base, bounds)
            || (isStored ? isAbstract(base, bounds) : isUtilityOver(base, bounds))
            || isNamedByUse(base, bounds));
  }

  /** A base that leaves methods to its subclasses is there to be programmed against. */
  private static boolean isAbstract(Type.Instance base, Bounds bounds) {
    return bounds.evidence().codebase().definedIn(base.name().toString()).stream()
        .anyMatch(Routine::isPlaceholder);
  }

  private static boolean isUtilityOver(Type.Instance base, Bounds bounds) {
    return bounds.routine().owner().isEmpty()
        && bounds.evidence().codebase().holds(base.name())
        && (bounds.isConstrained() || base.arguments().isEmpty());
  }

  /**
   * Whether the value goes to a parameter that declares the base, or stands beside its instances.
   */
  private static boolean isNamedByUse(Type.Instance base, Bounds bounds) {
    return Stream.concat(
            bounds.constraints(Constraint.Expected.class).stream()
                .map(one -> bounds.program().expand(one.type())),
            bounds.constraints(Constraint.Alongside.class).stream()
                .map(one -> bounds.algebra().plain(one.other())))
        .anyMatch(named -> named.alternatives().contains(base));
  }

  /** An enum member that is used as a number or as text. */
  private static boolean isPlainValueOf(Type type, Type base, Bounds bounds) {
    return (base.equals(Types.INT) || base.equals(Types.STR))
        && bounds.classes().infoOf(type).filter(ClassInfo::isEnum).isPresent()
        && bounds.constraints(Constraint.Compared.class).stream()
            .allMatch(test -> test.constant().fallback().equals(base));
  }

  /** Whether the body calls a method of the base that its subclasses override. */
  private static boolean isUsedPolymorphically(Type.Instance base, Bounds bounds) {
    Evidence evidence = bounds.evidence();
    return bounds.constraints(Constraint.Invocation.class).stream()
        .map(call -> base.name().member(call.method()).toString())
        .flatMap(dottedName -> evidence.codebase().named(dottedName).stream())
        .anyMatch(evidence.overrides()::isOverridden);
  }
}
