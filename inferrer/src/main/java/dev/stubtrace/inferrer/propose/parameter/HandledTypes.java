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
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.limit.Limit;
import dev.stubtrace.inferrer.propagate.SourceHints;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
    List<Use> own = bounds.directUses();
    Type item = itemIfOneOrMany(bounds);
    List<Proposal> proposals = new ArrayList<>();
    for (Type tested : testedIn(own, bounds)) {
      String why = "the body tests for " + tested + ", and handles it";
      Proposal proposal = offer(holding(tested, item, bounds), why, bounds);
      proposals.add(proposal.preferredIf(!(tested instanceof Type.None && isClearedLater(bounds))));
    }
    if (!(item instanceof Type.Never)) {
      proposals.add(
          bounds.adding(item, "one-or-many", "the code puts a lone value into a collection"));
    }
    ofUntakenBranch(own, bounds)
        .map(type -> holding(type, item, bounds))
        .map(type -> bounds.adding(type, "untaken-branch", "a branch that no call took uses it so"))
        .ifPresent(proposals::add);
    List<Type> further = takenByCallees(bounds);
    // A shared helper takes the siblings of a project's class too, and many kinds for many callers.
    boolean isMeant =
        !further.isEmpty()
            && (bounds.kinds().isEmpty()
                || bounds.kinds().stream().anyMatch(bounds.classes()::isFromStub))
            && !Limit.CALLEE_KINDS.isExceededBy(further.size() + bounds.kinds().size());
    for (Type taken : further) {
      String why = "the functions that it goes to take " + taken + " too";
      Proposal proposal = bounds.adding(holding(taken, item, bounds), "handed-on", why);
      proposals.add(proposal.preferredIf(isMeant));
    }
    return proposals;
  }

  /** A class that came gives way to a base of it that is tested for. */
  private static Proposal offer(Type tested, String why, Bounds bounds) {
    List<Type> below =
        bounds.kinds(
            one ->
                one instanceof Type.Instance
                    && !one.equals(Types.BOOL)
                    && bounds.classes().isInstance(one, tested)
                    && !ClassHierarchy.bare(one).equals(ClassHierarchy.bare(tested)));
    List<Type> views =
        ClassHierarchy.nominal(tested)
            .map(base -> bounds.classes().asAncestors(below, base.name()))
            .orElse(List.of());
    if (!views.isEmpty()) {
      return bounds.replacing(below, bounds.algebra().join(views), "tested", why);
    }
    boolean came = bounds.classes().overlaps(bounds.plain(), ClassHierarchy.bare(tested));
    return bounds.adding(came ? Types.NEVER : tested, "tested", why);
  }

  /**
   * The classes of {@code numbers} are left out, since a checker takes no int or float for them.
   */
  private static List<Type> testedIn(List<Use> uses, Bounds bounds) {
    List<Type> tested = new ArrayList<>();
    Use.constraints(uses, Constraint.Tested.class).forEach(test -> tested.add(test.type()));
    // What is not text is bytes, if the body encodes or decodes the argument.
    if (tested.contains(Types.STR)
        && uses.stream()
            .map(Use::constraint)
            .anyMatch(one -> one.isOfMember("encode") || one.isOfMember("decode"))) {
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
    if (!wrapsOnOneBranch) {
      return Types.NEVER;
    }
    List<Type> items =
        bounds.kinds().stream()
            .map(one -> isCollection(one, bounds) ? bounds.parts().at(one, Content.ITEM) : one)
            .toList();
    return PartialTypes.filter(
        bounds.algebra().join(items),
        one -> !PartialTypes.isBlank(one) && !isCollection(one, bounds));
  }

  private static boolean isCollection(Type type, Bounds bounds) {
    return ClassHierarchy.isPlainData(type)
        && bounds.classes().typeParameterCount(type) == 1
        && bounds.classes().isIterable(type);
  }

  private static Type holding(Type type, Type item, Bounds bounds) {
    return type instanceof Type.Instance row
            && isCollection(row, bounds)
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
    if (bounds.kinds().isEmpty() || own.stream().noneMatch(Use::branchesOnType)) {
      return Optional.empty();
    }
    List<Use> untaken =
        own.stream()
            .filter(use -> use.restrictsType() || use.constraint() instanceof Constraint.Handed)
            .filter(use -> !use.constraint().callsValue())
            .filter(
                use -> use.seenAs().isDynamic() || (use.isAttempted() && failsForAll(use, bounds)))
            .toList();
    if (untaken.isEmpty()) {
      return Optional.empty();
    }
    Bounds branch =
        new Bounds(bounds.evidence(), bounds.probe(), Types.NEVER, untaken, bounds.bindings());
    return SourceHints.fromSome(untaken, bounds.probe(), bounds.evidence())
        .or(() -> Protocols.of(branch));
  }

  private static boolean failsForAll(Use use, Bounds bounds) {
    return bounds.kinds().stream()
        .noneMatch(one -> bounds.operations().meets(one, use.constraint()));
  }

  /**
   * Only a function that tells classes apart shows that it was written for all that it was given.
   */
  private static List<Type> takenByCallees(Bounds bounds) {
    if (!bounds.isDispatchedOn()) {
      return List.of();
    }
    ConstraintGraph constraints = bounds.evidence().constraints();
    List<Type> taken = new ArrayList<>();
    for (Probe callee : testersReached(bounds.probe(), constraints, 0).toList()) {
      taken.addAll(bounds.evidence().typeOf(callee).alternatives());
      taken.addAll(testedIn(constraints.directUsesOf(callee), bounds));
    }
    Set<Type> classes = new HashSet<>();
    return taken.stream()
        .filter(one -> !PartialTypes.isBlank(one) && !one.contains(Type.Opaque.class::isInstance))
        .filter(one -> !bounds.classes().overlaps(bounds.plain(), ClassHierarchy.bare(one)))
        .filter(one -> classes.add(ClassHierarchy.bare(one)))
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
