package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.code.Bodies;
import dev.stubtrace.inferrer.code.Overrides;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.ConstraintGraph;
import dev.stubtrace.inferrer.constraint.Operations;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.limit.Limit;
import dev.stubtrace.inferrer.propagate.SourceHints;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Offers the kinds of argument that the code has a branch for, whether or not a call took it. */
final class HandledTypes implements Rule {
  @Override
  public List<Proposal> propose(Bounds bounds) {
    if (!bounds.probe().isRoot()
        || bounds.probe().isStarred()
        || bounds.routine().enclosing().isPresent()) {
      return List.of();
    }
    List<Use> own = bounds.evidence().constraints().directUsesOf(bounds.probe());
    Type item = itemIfOneOrMany(bounds);
    List<Proposal> proposals = new ArrayList<>();
    for (Type tested : testedIn(own, bounds)) {
      proposals.add(
          offer(
                  holding(tested, item, bounds),
                  bounds,
                  "tested",
                  "the body tests for " + tested + ", and handles it")
              .preferredIf(!(tested instanceof Type.None && isClearedLater(bounds))));
    }
    if (!(item instanceof Type.Never)) {
      proposals.add(
          bounds.adding(item, "one-or-many", "the code puts a lone value into a collection"));
    }
    ofUntakenBranch(own, bounds)
        .ifPresent(
            type ->
                proposals.add(
                    bounds.adding(
                        holding(type, item, bounds),
                        "untaken-branch",
                        "a branch that no call took uses it so")));
    List<Type> further = takenByCallees(bounds);
    // A shared helper takes the siblings of a project's class too, and many kinds for many callers.
    boolean isMeant =
        !further.isEmpty()
            && (bounds.kinds().isEmpty()
                || bounds.kinds().stream().anyMatch(bounds.classes()::isFromStub))
            && !Limit.CALLEE_KINDS.isExceededBy(further.size() + bounds.kinds().size());
    for (Type taken : further) {
      proposals.add(
          bounds
              .adding(
                  holding(taken, item, bounds),
                  "handed-on",
                  "the functions that it goes to take " + taken + " too")
              .preferredIf(isMeant));
    }
    return proposals;
  }

  /** A class that came gives way to a base of it that is tested for. */
  private static Proposal offer(Type tested, Bounds bounds, String rule, String why) {
    List<Type> below =
        bounds.kinds(
            one ->
                one instanceof Type.Instance
                    && !one.equals(Types.BOOL)
                    && bounds.classes().isInstance(one, tested)
                    && !ClassHierarchy.bare(one).equals(ClassHierarchy.bare(tested)));
    List<Type> views =
        below.stream()
            .<Type>flatMap(
                one ->
                    ClassHierarchy.nominal(tested)
                        .flatMap(base -> bounds.classes().asAncestor(one, base.name()))
                        .stream())
            .toList();
    return views.isEmpty()
        ? bounds.adding(
            bounds.classes().overlaps(bounds.plain(), ClassHierarchy.bare(tested))
                ? Types.NEVER
                : tested,
            rule,
            why)
        : bounds.replacing(below, bounds.algebra().join(views), rule, why);
  }

  /**
   * A checker takes no number for a class of {@code numbers}. The builtin that it means is tested
   * too.
   */
  private static List<Type> testedIn(List<Use> uses, Bounds bounds) {
    List<Type> tested = new ArrayList<>();
    Use.constraints(uses, Constraint.Tested.class).forEach(test -> tested.add(test.type()));
    // What is not text is bytes, if the body encodes or decodes the argument.
    if (tested.contains(Types.STR)
        && uses.stream()
            .anyMatch(
                use ->
                    use.constraint()
                        .member()
                        .filter(name -> name.matches("(en|de)code"))
                        .isPresent())) {
      tested.add(Types.BYTES);
    }
    return tested.stream()
        .distinct()
        .filter(one -> !one.isDynamic() && !one.equals(Types.OBJECT))
        .filter(one -> !bounds.evidence().isSentinel(one, bounds.probe()))
        .filter(
            one -> !(one instanceof Type.Instance named && named.name().module().equals("numbers")))
        .map(one -> one instanceof Type.Callable ? Callbacks.calledAs(List.of(one), bounds) : one)
        .toList();
  }

  /** A test for None on an attribute is explained by the None that other code puts there. */
  private static boolean isClearedLater(Bounds bounds) {
    return bounds.constraints(Constraint.Stored.class).stream()
        .anyMatch(
            stored -> PartialTypes.admitsNone(bounds.evidence().solution().typeOf(stored.slot())));
  }

  /**
   * The type of one value, where code such as {@code if isinstance(x, str): x = [x]} takes one or
   * many.
   */
  private static Type itemIfOneOrMany(Bounds bounds) {
    boolean wrapsOnOneBranch =
        bounds.uses().stream()
            .filter(use -> use.constraint() instanceof Constraint.Wrapped)
            .map(use -> bounds.evidence().constraints().directUsesOf(use.probe()))
            .anyMatch(uses -> uses.stream().anyMatch(Use::branchesOnType));
    return !wrapsOnOneBranch
        ? Types.NEVER
        : PartialTypes.filter(
            bounds
                .algebra()
                .join(
                    bounds.kinds().stream()
                        .map(one -> isRow(one, bounds) ? bounds.parts().at(one, Content.ITEM) : one)
                        .toList()),
            one -> !PartialTypes.isBlank(one) && !isRow(one, bounds));
  }

  private static boolean isRow(Type type, Bounds bounds) {
    return ClassHierarchy.isPlainData(type)
        && bounds.classes().typeParameterCount(type) == 1
        && bounds.classes().derives(type, QualifiedName.typing("Iterable"));
  }

  private static Type holding(Type type, Type item, Bounds bounds) {
    return type instanceof Type.Instance row
            && isRow(row, bounds)
            && row.argument(0).isDynamic()
            && !(item instanceof Type.Never)
        ? Types.instance(row.name(), item)
        : type;
  }

  /**
   * What is asked of the value where none of the types that came gets to, or in a {@code try} that
   * they all fail.
   */
  private static Optional<Type> ofUntakenBranch(List<Use> own, Bounds bounds) {
    Operations operations = new Operations(bounds.algebra());
    List<Use> untaken =
        own.stream()
            .filter(
                use ->
                    (use.restrictsType() || use.constraint() instanceof Constraint.Handed)
                        && !use.constraint().callsValue())
            .filter(
                use ->
                    use.seenAs().isDynamic()
                        || (use.isAttempted()
                            && bounds
                                .kinds(one -> operations.meets(one, use.constraint()))
                                .isEmpty()))
            .toList();
    if (untaken.isEmpty()
        || bounds.kinds().isEmpty()
        || own.stream().noneMatch(Use::branchesOnType)) {
      return Optional.empty();
    }
    return SourceHints.fromSome(untaken, bounds.probe(), bounds.evidence())
        .or(
            () ->
                Protocols.of(
                    new Bounds(
                        bounds.evidence(),
                        bounds.probe(),
                        Types.NEVER,
                        untaken,
                        bounds.bindings())));
  }

  /**
   * Only a function that tells classes apart shows that it was written for all that it was given.
   */
  private static List<Type> takenByCallees(Bounds bounds) {
    if (!bounds.isDispatchedOn()) {
      return List.of();
    }
    return testersReached(bounds.probe(), bounds.evidence().constraints(), 0)
        .flatMap(
            callee ->
                Stream.concat(
                    bounds.evidence().typeOf(callee).alternatives().stream(),
                    testedIn(bounds.evidence().constraints().directUsesOf(callee), bounds)
                        .stream()))
        .filter(one -> !PartialTypes.isBlank(one) && !one.contains(Type.Opaque.class::isInstance))
        .filter(one -> !bounds.classes().overlaps(bounds.plain(), ClassHierarchy.bare(one)))
        .collect(
            Collectors.toMap(
                ClassHierarchy::bare, one -> one, (first, later) -> first, LinkedHashMap::new))
        .values()
        .stream()
        .toList();
  }

  /** The parameters with a test of the class that an argument gets to through mere relays. */
  private static Stream<Probe> testersReached(Probe from, ConstraintGraph constraints, int depth) {
    List<Use> uses = constraints.directUsesOf(from);
    if (depth > 0 && uses.stream().anyMatch(use -> use.constraint().isClassTest())) {
      return Stream.of(from);
    } else if (!isRelay(from, uses) || Limit.HANDED_ON_DEPTH.isExceededBy(depth + 1)) {
      return Stream.empty();
    }
    return Use.constraints(uses, Constraint.Handed.class).stream()
        .map(Constraint.Handed::to)
        .distinct()
        .filter(
            callee ->
                callee.isRoot()
                    && !(callee.routine().isSpecialMethod()
                        && Overrides.mustFitBase(callee.routine())))
        .flatMap(callee -> testersReached(callee, constraints, depth + 1));
  }

  /** Whether the body names an argument only to hand it on, or to see that it is there. */
  private static boolean isRelay(Probe parameter, List<Use> uses) {
    Routine routine = parameter.routine();
    List<Expr.Name> mentions = Bodies.readsOfArgument(routine, parameter.position());
    int lastLine = mentions.stream().mapToInt(routine::lineOf).max().orElse(0);
    return uses.stream()
            .filter(use -> use.line() >= routine.line() && use.line() <= lastLine)
            .filter(
                use ->
                    use.constraint() instanceof Constraint.Handed
                        || use.constraint().isPresenceTest())
            .map(use -> Map.entry(use.line(), use.constraint()))
            .distinct()
            .count()
        >= mentions.size();
  }
}
