package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.code.Bodies;
import dev.stubtrace.inferrer.code.Overrides;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.limit.Limit;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Takes whatever the functions that a value is only handed to all take. */
final class CalleeTypes implements PlaceRule {

  @Override
  public Optional<Revision> apply(Type type, Bounds bounds) {
    if (!bounds.probe().isRoot()
        || !bounds.isDispatchedOn()
        || bounds.probe().isStarred()
        || isSpecific(type, bounds)) {
      return Optional.empty();
    }
    List<Type> more =
        takenByCallees(bounds, new HashSet<>()).stream()
            .filter(one -> !bounds.program().isAssignable(one, PartialTypes.preferKnown(type)))
            .toList();
    Type widened = bounds.algebra().join(type, Types.union(more));
    return more.isEmpty()
            || Limit.CALLEE_KINDS.isExceededBy(PartialTypes.informative(widened).size())
        ? Optional.empty()
        : Revision.of(widened, "handed-on", "the functions that it goes to take these too");
  }

  /** What only the callees take, they have converted by the time that the value comes out. */
  @Override
  public boolean widensHeldValue() {
    return false;
  }

  /**
   * A function, or one class of the project, stays that: a shared helper takes its siblings too.
   */
  private static boolean isSpecific(Type type, Bounds bounds) {
    return !PartialTypes.isBlank(type)
        && PartialTypes.informative(type).stream()
            .allMatch(
                one ->
                    one instanceof Type.Callable
                        || (one instanceof Type.Instance named
                            && bounds.evidence().codebase().holds(named.name())));
  }

  private static List<Type> takenByCallees(Bounds bounds, Set<Probe> underway) {
    List<Use> direct = bounds.evidence().constraints().directUsesOf(bounds.probe());
    if (!isOnlyHandedOn(bounds, direct) || !underway.add(bounds.probe())) {
      return List.of();
    }
    List<Type> taken =
        Use.constraints(direct, Constraint.Handed.class).stream()
            .map(Constraint.Handed::to)
            .distinct()
            .filter(callee -> !underway.contains(callee))
            .map(bounds::at)
            .filter(
                callee ->
                    callee.probe().isRoot()
                        && !(callee.routine().isSpecialMethod()
                            && Overrides.mustFitBase(callee.routine()))
                        && (callee.isConstrained() || callee.isDispatchedOn()))
            .map(callee -> takenBy(callee, underway))
            .toList();
    underway.remove(bounds.probe());
    return PartialTypes.informative(Types.union(taken)).stream()
        .filter(one -> !one.contains(Type.Opaque.class::isInstance) && !one.equals(Types.OBJECT))
        .filter(one -> taken.stream().allMatch(all -> bounds.program().isAssignable(one, all)))
        .toList();
  }

  /**
   * Only a function that tells classes apart shows that it was written for all that it was given.
   */
  private static Type takenBy(Bounds callee, Set<Probe> underway) {
    Evidence evidence = callee.evidence();
    if (evidence.constraints().directUsesOf(callee.probe()).stream()
        .noneMatch(use -> use.constraint().isClassTest())) {
      return Limit.HANDED_ON_DEPTH.isExceededBy(underway.size())
          ? Types.NEVER
          : Types.union(takenByCallees(callee, underway));
    }
    Type plain = evidence.typeOf(callee.probe());
    return PartialTypes.filter(
        new TestedTypes().apply(plain, callee).map(Revision::type).orElse(plain),
        one ->
            !(one instanceof Type.None)
                && !one.isDynamic()
                && evidence.accepts(callee.probe(), one));
  }

  /**
   * Whether the body names the argument only to hand it on, or to see that it is there. Its other
   * uses are then of what a callee gave back, and would be the same for whatever that converts.
   */
  private static boolean isOnlyHandedOn(Bounds bounds, List<Use> direct) {
    Routine routine = bounds.routine();
    List<Expr.Name> mentions = Bodies.readsOfArgument(routine, bounds.probe().position());
    int lastLine = mentions.stream().mapToInt(routine::lineOf).max().orElse(0);
    long harmless =
        direct.stream()
            .filter(use -> use.line() >= routine.line() && use.line() <= lastLine)
            .filter(use -> leavesItToCallees(use.constraint()))
            .map(use -> Map.entry(use.line(), use.constraint()))
            .distinct()
            .count();
    return harmless >= mentions.size();
  }

  private static boolean leavesItToCallees(Constraint constraint) {
    return constraint instanceof Constraint.Handed || constraint.isPresenceTest();
  }
}
