package dev.stubtrace.inferrer.flow;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.NotImplementedResult;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Divides a type into what passes a test and what does not, and notes the test. */
record Narrowing(Frame frame) {
  /** The two sides of a test. Either is Never where no value of the type can take it. */
  record Split(Type matching, Type otherwise) {}

  private static final Set<Type> FALSE_VALUES =
      Set.of(
          Types.NONE,
          Types.literal(false),
          Types.literal(BigInteger.ZERO),
          Types.literal(""),
          new Type.Literal(Types.BYTES, ""));

  Split byClass(Type subject, List<Type> tested) {
    tested.forEach(type -> frame.note(subject, new Constraint.Tested(Probe.erase(type))));
    return byInstance(subject, tested);
  }

  /** A guard says nothing of what the function is meant to take, so this notes no test. */
  Split byGuard(Type subject, Type.Guard guard) {
    Split split =
        byInstance(
            subject,
            frame.program.expand(DeclaredTypes.asEvidence(guard.narrowed())).alternatives());
    return guard.narrowsBothWays() ? split : new Split(split.matching(), subject);
  }

  /**
   * {@code type(subject) is one of these}. An instance of a subclass fails that test, so a class is
   * ruled out only where the value is exact, or was made here of a class without subclasses.
   */
  Split byExactClass(Type subject, List<Type> tested) {
    Split split = byClass(subject, tested);
    Predicate<Type> isRuledOut =
        one ->
            one instanceof Type.Instance instance
                && tested.contains(ClassHierarchy.bare(one))
                && !frame.codebase.isSubclassed(instance.name());
    Type others = PartialTypes.filter(subject, isRuledOut.negate());
    return frame.isSpecialized()
        ? split
        : new Split(split.matching(), others instanceof Type.Never ? subject : others);
  }

  private Split byInstance(Type subject, List<Type> tested) {
    Optional<Type> passedIn = tested.stream().filter(Probe::isProbe).findFirst();
    if (passedIn.isPresent()) {
      return new Split(passedIn.get(), subject);
    } else if (tested.isEmpty() || tested.stream().anyMatch(Type::isDynamic)) {
      return new Split(subject, subject);
    }
    Predicate<Type> passes =
        one -> tested.stream().anyMatch(type -> frame.classes.isInstance(one, type));
    Split split =
        split(
            subject,
            one -> passes.test(one) ? one : subclassesOf(one, tested),
            one -> passes.test(one) ? Types.NEVER : one,
            Types.union(tested));
    return new Split(
        PartialTypes.mapAlternatives(split.matching(), this::detached), split.otherwise());
  }

  /**
   * An attribute may hold the argument of another method. What a test has picked from it by class
   * is no longer that argument, and must not widen when the other method is passed more.
   */
  private Type detached(Type picked) {
    Probe probe = Probe.in(picked).filter(Probe::isInParameter).orElse(null);
    boolean isForeign =
        probe != null && frame.routine != null && !frame.routine.isWithin(probe.routine());
    return isForeign ? Probe.boundOf(picked) : picked;
  }

  /** {@code subject == one of these}, or {@code is}. */
  Split byEquality(Type subject, List<Type> values) {
    for (Type value : values) {
      if (value instanceof Type.Literal constant) {
        frame.note(subject, new Constraint.Compared(constant));
      } else if (value instanceof Type.None) {
        frame.note(subject, new Constraint.Tested(value));
      }
    }
    boolean areConstants = values.stream().allMatch(Narrowing::isSingle);
    Type lone = values.equals(List.of(Types.NONE)) ? Types.NONE : Types.UNKNOWN;
    return split(
        subject,
        one -> !areConstants || values.contains(one) ? one : sameValue(one, values),
        one -> isSingle(one) && values.contains(one) ? Types.NEVER : one,
        lone);
  }

  /** Typeshed leaves NotImplemented out of the results of operators, so any of them may be it. */
  Split byNotImplemented(Type subject) {
    return new Split(
        frame.reading.readsAsChecker() ? subject : NotImplementedResult.NOT_IMPLEMENTED, subject);
  }

  Split byTruth(Type subject) {
    return split(
        subject,
        one -> isAlwaysFalse(one) ? Types.NEVER : one,
        one -> mayBeFalse(one) ? one : Types.NEVER,
        Types.UNKNOWN);
  }

  /** A test that is decided for each class that is known. */
  Split byProperty(Type subject, Predicate<Type> holds) {
    Predicate<Type> isVague =
        one -> one.isDynamic() || one instanceof Type.Opaque || one.equals(Types.OBJECT);
    return split(
        subject,
        one -> isVague.test(one) || holds.test(one) ? one : Types.NEVER,
        one -> isVague.test(one) || !holds.test(one) ? one : Types.NEVER,
        Types.UNKNOWN);
  }

  private Type subclassesOf(Type base, List<Type> tested) {
    return Types.union(
        tested.stream()
            .filter(type -> base.isDynamic() || frame.classes.isInstance(type, base))
            .toList());
  }

  private static boolean isSingle(Type type) {
    return type instanceof Type.Literal
        || type instanceof Type.None
        || type.equals(Types.BARE_OBJECT);
  }

  /** What is left of an alternative that is none of the constants but equals one of them. */
  private Type sameValue(Type one, List<Type> constants) {
    if (one.isDynamic() || one.equals(Types.OBJECT)) {
      return Types.union(constants.stream().map(Types::widenLiterals).toList());
    }
    boolean mayEqual =
        !isSingle(one)
            && constants.stream()
                .anyMatch(value -> frame.cache.isAssignable(value, ClassHierarchy.bare(one)));
    return mayEqual ? one : Types.NEVER;
  }

  static boolean isAlwaysFalse(Type type) {
    return FALSE_VALUES.contains(type);
  }

  private boolean mayBeFalse(Type type) {
    if (type instanceof Type.Literal || type instanceof Type.None) {
      return isAlwaysFalse(type);
    }
    return type.isDynamic()
        || type.equals(Types.OBJECT)
        || Stream.of("__bool__", "__len__")
            .anyMatch(name -> frame.cache.member(type, name).isPresent());
  }

  /**
   * Unless the types are exact, no side is ruled out: a test that the known types always fail shows
   * that there are others, and {@code implied} is what the test says of them.
   */
  private Split split(
      Type subject, UnaryOperator<Type> matching, UnaryOperator<Type> otherwise, Type implied) {
    return new Split(select(subject, matching, implied), select(subject, otherwise, Types.UNKNOWN));
  }

  private Type select(Type subject, UnaryOperator<Type> keep, Type implied) {
    Type selected = keep(subject, keep);
    boolean isExact =
        frame.isSpecialized() && subject.alternatives().stream().noneMatch(Probe::isProbe);
    if (!(selected instanceof Type.Never) || isExact) {
      return selected;
    }
    Optional<Type> probe = subject.alternatives().stream().filter(Probe::isProbe).findFirst();
    return probe.isEmpty() ? implied : rebound((Type.Symbolic) probe.get(), implied);
  }

  /** Rewrites each alternative, also inside a probe. One that becomes Never is dropped. */
  Type keep(Type subject, UnaryOperator<Type> keep) {
    return PartialTypes.mapAlternatives(
        frame.program.expand(subject),
        one -> {
          if (Probe.isProbe(one)) {
            return rebound((Type.Symbolic) one, keep(Probe.boundOf(one), keep));
          }
          return one instanceof Type.Variable ? one : keep.apply(one);
        });
  }

  private static Type rebound(Type.Symbolic probe, Type bound) {
    if (bound instanceof Type.Never || bound instanceof Type.None) {
      return bound;
    }
    return bound.equals(probe.upperBound()) ? probe : probe.withBound(bound);
  }
}
