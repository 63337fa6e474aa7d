package dev.stubtrace.inferrer.propagate;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.NumpyArrays;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;

/**
 * Makes one kind of thing of the values that a body only runs through, so that they share items.
 */
final class Iterables {
  private final Evidence evidence;
  private final Algebra algebra;
  private final Probe probe;

  Iterables(Evidence evidence, Probe probe) {
    this.evidence = evidence;
    this.algebra = evidence.algebra();
    this.probe = probe;
  }

  /** A short tuple beside a list is one more sequence, and so is whatever else is only iterated. */
  Type unified(Type type) {
    boolean hidesItems = type.alternatives().stream().anyMatch(one -> hidesItsItems(one, type));
    boolean hasLength = type.alternatives().stream().anyMatch(Type.Tuple.class::isInstance);
    // The uses are read last, since a task that has read them runs again whenever they change.
    if (!(hidesItems || hasLength)
        || uses().stream().map(Use::constraint).anyMatch(Iterables::tellsKindsApart)) {
      return type;
    } else if (hidesItems && isOnlyIterated()) {
      return algebra.join(PartialTypes.mapAlternatives(type, one -> asIterable(one, type)));
    }
    return hasLength
            && (type.alternatives().stream().anyMatch(this::isSequence) || isOnlyIterated())
        ? algebra.join(PartialTypes.mapAlternatives(type, Iterables::withoutLength))
        : type;
  }

  private List<Use> uses() {
    return evidence.constraints().directUsesOf(probe);
  }

  private boolean isOnlyIterated() {
    // The nearest uses mostly settle it, without a search through all callees.
    if (!uses().stream().filter(Use::restrictsType).map(Use::constraint).allMatch(this::iterates)) {
      return false;
    }
    List<Use> all = evidence.constraints().usesOf(probe);
    List<Use> demanding = all.stream().filter(Use::restrictsType).toList();
    return !demanding.isEmpty()
        && demanding.stream().map(Use::constraint).allMatch(this::iterates)
        && all.stream()
            .map(Use::constraint)
            .noneMatch(
                constraint ->
                    constraint instanceof Constraint.Escapes
                        || constraint instanceof Constraint.CalledBack
                        || constraint instanceof Constraint.Stored
                        || constraint instanceof Constraint.Hashed
                        || tellsKindsApart(constraint));
  }

  private boolean iterates(Constraint constraint) {
    return constraint instanceof Constraint.Expected expected
        ? evidence.program().isAssignable(Types.typing("Iterable"), expected.byAnyOverload())
            && !evidence.program().isAssignable(Types.OBJECT, expected.byAnyOverload())
        : constraint.isOfMember("__iter__");
  }

  private boolean hidesItsItems(Type type, Type whole) {
    boolean showsThem = !type.children().isEmpty() || type instanceof Type.None || type.isDynamic();
    return !showsThem && (PartialTypes.isMixed(whole) || standsForAnyIterable(type));
  }

  private static boolean tellsKindsApart(Constraint constraint) {
    return constraint instanceof Constraint.Unpacked || constraint.isClassTest();
  }

  private boolean isSequence(Type type) {
    return type instanceof Type.Instance
        && algebra.classes().isIterable(type)
        && !type.children().isEmpty();
  }

  private static Type withoutLength(Type type) {
    return type instanceof Type.Tuple ? ClassHierarchy.nominal(type).orElseThrow() : type;
  }

  private Type asIterable(Type type, Type whole) {
    if (NumpyArrays.isArrayLike(type, algebra.cache())) {
      return type;
    } else if (!hidesItsItems(type, whole)) {
      return withoutLength(type);
    }
    Optional<Routine> method =
        algebra
            .classes()
            .infoOf(type)
            .flatMap(info -> info.lookUp("__iter__"))
            .flatMap(evidence.codebase()::routineOf);
    Type holder = method.map(one -> Probe.erase(evidence.resultOf(one))).orElse(type);
    Type item = algebra.parts().at(holder, Content.ITEM);
    boolean isIterable =
        method.isPresent()
            || (type instanceof Type.Opaque
                && whole.alternatives().stream().noneMatch(algebra.classes()::isMapping))
            || !(item instanceof Type.Never);
    return isIterable
        ? Types.typing("Iterable", item instanceof Type.Never ? Types.UNKNOWN : item)
        : type;
  }

  /**
   * A class that came alone is kept, unless it is one that tests use as a handy iterable. {@code
   * LoneText} turns text back into {@code str}, unless its items become a type variable.
   */
  private boolean standsForAnyIterable(Type type) {
    return type instanceof Type.Opaque
        || ClassHierarchy.isBuiltin(type, "range")
        || (type.equals(Types.STR) && probe.isRoot() && probe.routine().owner().isEmpty());
  }
}
