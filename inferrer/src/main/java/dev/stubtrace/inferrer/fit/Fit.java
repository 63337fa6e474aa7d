package dev.stubtrace.inferrer.fit;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Parts;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Question;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Operations;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.flow.Interpreter;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/**
 * The one test of whether a slot can have a type: it holds what the run showed, and the body and
 * the overrides can take all that it lets in.
 *
 * <p>The plain type is known to work, so only what a type adds to it is in question. A type that
 * widens one of its alternatives has to meet the constraints that this one met. A class that is new
 * takes its own way through the body's tests, so the body is evaluated with it.
 */
public final class Fit {
  private final Evidence evidence;
  private final Algebra algebra;
  private final ClassHierarchy classes;
  private final Operations operations;
  private final Map<Question, Boolean> answers = new HashMap<>();

  public Fit(Evidence evidence) {
    this.evidence = evidence;
    this.algebra = evidence.algebra();
    this.classes = algebra.classes();
    this.operations = new Operations(algebra);
  }

  /**
   * Whether a parameter can have an annotation.
   *
   * @param plain as the body sees it, so a tuple for {@code *args}
   * @param arguments what a checker sees in the calls of the clients
   */
  public boolean allows(Slot.OfParameter slot, Type plain, List<Type> arguments, Type annotation) {
    if (annotation.variables().stream()
        .anyMatch(one -> one.kind() == Type.Variable.Kind.PARAM_SPEC)) {
      return true; // It stands for arguments that are only forwarded.
    }
    Type type = slot.holding(annotation);
    return holdsRun(Probe.of(slot), evidence.observations().typeOf(slot), plain, type)
        && (!Constants.isNone(slot.parameter().defaultValue()) || algebra.holds(Types.NONE, type))
        && arguments.stream().allMatch(one -> letsIn(one, type) || !letsIn(one, plain))
        && takesAllParts(Probe.of(slot), plain, type);
  }

  /** Whether a result or a variable can have a type: it must hold whatever the run showed there. */
  public boolean allows(Slot slot, Type plain, Type type) {
    if (slot instanceof Slot.OfResult result) {
      Routine routine = result.routine();
      return routine.isGenerator()
          || holdsCounted(evidence.observations().resultOf(routine), plain, type);
    }
    Type observed = evidence.observations().variables().typeOf((Slot.OfVariable) slot);
    return holdsCounted(observed, plain, type);
  }

  /**
   * Whether a checker takes an argument. It is stricter than the run: a variable of type {@code
   * str} is no literal, a dict is no TypedDict, and a function has to take all that it is given.
   */
  public boolean letsIn(Type argument, Type type) {
    Type open =
        ClassHierarchy.withoutSelf(type)
            .transform(part -> part instanceof Type.Variable ? Types.UNKNOWN : part);
    return algebra.opened(argument).stream()
        .allMatch(
            one ->
                one instanceof Type.Callable
                    ? algebra.cache().isAssignable(one, open)
                    : algebra.holds(one, open) && operations.passesAs(one, open, true));
  }

  /** Whether the code can take a type at a probe whose plain type is given. Parts do not count. */
  public boolean takes(Probe probe, Type plain, Type type) {
    return !probe.isInParameter()
        || algebra.program().expand(type).alternatives().stream()
            .allMatch(one -> takesOne(probe, plain, one));
  }

  /** Whether a type can stand for some alternatives of a part's plain type, or beside them. */
  public boolean allowsPart(Probe probe, Type plain, List<Type> replaced, Type type) {
    if (!(probe.root() instanceof Slot.OfParameter slot)) {
      return true;
    }
    Type observed = algebra.parts().at(evidence.observations().typeOf(slot), probe.path());
    return holdsRun(probe, observed, Types.union(replaced), type) && takes(probe, plain, type);
  }

  /** A union may hold the calls one by one, where only their join has a {@code list[int | str]}. */
  private boolean holdsRun(Probe probe, Type observed, Type counted, Type type) {
    return holdsCounted(observed, counted, type)
        || (type instanceof Type.Union
            && evidence.valuesOf(probe).stream().allMatch(one -> holdsCounted(one, counted, type)));
  }

  /**
   * A filler, or a Python 2 string that is bytes, is in the run but not among the counted types.
   */
  private boolean holdsCounted(Type values, Type counted, Type type) {
    return algebra.holds(PartialTypes.filter(values, one -> algebra.holds(one, counted)), type);
  }

  private boolean takesAllParts(Probe probe, Type plain, Type type) {
    if (type.equals(plain)) {
      return true;
    }
    Parts parts = algebra.parts();
    BiPredicate<Step, List<Type>> takesPart =
        (step, types) ->
            takesAllParts(probe.child(step), parts.at(plain, step), Types.union(types));
    return takes(probe, plain, type)
        && parts.partsOf(type).entrySet().stream()
            .allMatch(part -> takesPart.test(part.getKey(), part.getValue()));
  }

  private boolean takesOne(Probe probe, Type plain, Type type) {
    // A type variable has the bound that its uses call for, and an unseen part has no uses.
    if (type.isDynamic()
        || type instanceof Type.Variable
        || type instanceof Type.Recursive
        || (PartialTypes.isBlank(plain) && !probe.isRoot())) {
      return true;
    }
    List<Type> seen = algebra.opened(plain);
    if (seen.stream().anyMatch(one -> classes.isInstance(type, ClassHierarchy.bare(one)))) {
      // The plain type itself may have joined the items of several collections that came.
      return (!ClassHierarchy.isAbstractCollection(type) && !PartialTypes.isMixed(itemsOf(type)))
          || takesItems(probe, type);
    }
    Question question = new Question(probe, Types.tuple(List.of(plain, type)));
    Boolean known = answers.putIfAbsent(question, true);
    if (known == null) {
      List<Type> widened = seen.stream().filter(one -> isWidenedBy(one, type)).toList();
      known =
          areUsesKnown(probe, plain, type)
              && (widened.isEmpty() ? takesNew(probe, type) : takesWider(probe, widened, type));
      answers.put(question, known);
    }
    return known;
  }

  /** Whether the uses of some items show all that the code does with those of each collection. */
  private boolean areUsesKnown(Probe probe, Type plain, Type type) {
    return !probe.endsIn(Content.ITEM)
        || algebra.opened(evidence.typeOf(probe.parent())).stream()
            .filter(holder -> algebra.holds(itemsOf(holder), plain))
            .allMatch(
                holder ->
                    showsUsesOfItems(holder, type)
                        || takesAtEachPosition(probe.parent(), holder, type));
  }

  private boolean takesAtEachPosition(Probe probe, Type holder, Type type) {
    return holder instanceof Type.Tuple
        && algebra.parts().partsOf(holder).entrySet().stream()
            .allMatch(
                part -> takes(probe.child(part.getKey()), Types.union(part.getValue()), type));
  }

  /** No probe stands for the lines of a file, so no use tells what other items would have to do. */
  private boolean showsUsesOfItems(Type holder, Type items) {
    return algebra.parts().partsOf(ClassHierarchy.withoutKeys(holder)).containsKey(Content.ITEM)
        || itemsOf(holder) instanceof Type.Never
        || algebra.holds(items, itemsOf(holder));
  }

  private Type itemsOf(Type type) {
    return algebra.parts().at(type, Content.ITEM);
  }

  /** A float is no wider int: {@code range(n + 1)} fails for it, though {@code n + 1} does not. */
  private boolean isWidenedBy(Type seen, Type type) {
    return !seen.isDynamic()
        && !(seen instanceof Type.None)
        && !type.equals(Types.FLOAT)
        && algebra.holds(
            ClassHierarchy.bare(seen),
            type instanceof Type.Instance ? ClassHierarchy.bare(type) : type);
  }

  private boolean takesWider(Probe probe, List<Type> covered, Type wider) {
    // Text that is tested for and set aside says nothing of what a Sequence beside it has to offer.
    List<Use> own = evidence.constraints().directUsesOf(probe);
    Predicate<Type> isSetAside =
        one -> own.stream().anyMatch(use -> isTest(use) && breaks(use, List.of(one), wider));
    List<Type> alike = covered.stream().filter(isSetAside.negate()).toList();
    List<Type> widened =
        alike.stream()
                .anyMatch(one -> algebra.holds(one, wider) && showsUsesOfItems(one, itemsOf(wider)))
            ? alike
            : covered;
    List<Use> uses =
        evidence.usesOf(
            probe,
            use ->
                PartialTypes.isBlank(use.seenAs())
                    || widened.stream().anyMatch(one -> reaches(one, use)));
    List<Use> failed =
        uses.stream()
            .filter(use -> isTest(use) || use.attempt() == Use.Attempt.BLOCK)
            .filter(use -> breaks(use, widened, wider))
            .toList();
    if (!takesItems(probe, wider)) {
      return false;
    } else if (failed.isEmpty()) {
      // What none of the values that came could meet was asked of some other value.
      return uses.stream().noneMatch(use -> breaks(use, widened, wider));
    }
    // The wider type takes a branch or a handler that these values did not.
    Type tested = testedIn(failed);
    List<Use> beyond = evidence.usesOf(probe, use -> !isWithin(tested, use.seenAs()));
    return failed.stream().allMatch(test -> hasOtherBranch(test, tested, wider))
        && meetsAll(wider, beyond)
        && (!probe.isRoot() || survives(probe, wider))
        && (wider.children().isEmpty()
            || (Use.constraints(beyond, Constraint.Escapes.class).isEmpty()
                && algebra.opened(evidence.typeOf(probe)).stream()
                    .allMatch(
                        one -> isWithin(tested, one) || showsUsesOfItems(one, itemsOf(wider)))));
  }

  /** Whether a use that one of the seen types passes would fail for the wider type. */
  private boolean breaks(Use use, List<Type> seen, Type wider) {
    return !passes(wider, use) && seen.stream().anyMatch(one -> passes(one, use));
  }

  /**
   * A wider collection can bring its items to a branch that was written for those of another, and
   * can mix what came in separate calls: {@code sorted} fails on an {@code Iterable[int | str]}.
   */
  private boolean takesItems(Probe probe, Type collection) {
    Probe child = probe.child(Content.ITEM);
    List<Type> items =
        PartialTypes.informative(
            Types.union(algebra.parts().partsOf(collection).getOrDefault(Content.ITEM, List.of())));
    List<Type> seen = algebra.opened(evidence.typeOf(child));
    List<Use> uses = items.isEmpty() ? List.of() : evidence.usesOf(child);
    boolean areToldApart = uses.stream().anyMatch(Fit::isTest);
    for (Type item : items) {
      Predicate<Use> isReached =
          use ->
              PartialTypes.isBlank(use.seenAs())
                  ? !areToldApart
                  : reaches(item, use) && seen.stream().anyMatch(one -> passes(one, use));
      if (!meetsAll(item, uses.stream().filter(isReached).toList())) {
        return false;
      }
    }
    return items.size() < 2
        || evidence.valuesOf(child).stream().anyMatch(PartialTypes::isMixed)
        || Use.constraints(uses, Constraint.Operand.class).stream()
            .noneMatch(operand -> child.occursIn(operand.other()));
  }

  private boolean meetsAll(Type type, List<Use> uses) {
    return hasWayThrough(uses, use -> !operations.meets(type, use.constraint()));
  }

  /** A handler is for the types that its block fails on, so it takes both to fail. */
  private static boolean hasWayThrough(List<Use> uses, Predicate<Use> fails) {
    List<Use> tried =
        uses.stream()
            .filter(use -> use.attempt() == Use.Attempt.BLOCK && use.restrictsType())
            .toList();
    boolean getsThroughBlock = !tried.isEmpty() && tried.stream().noneMatch(fails);
    return uses.stream()
        .filter(
            use ->
                !use.isAttempted() || (use.attempt() == Use.Attempt.HANDLER && !getsThroughBlock))
        .noneMatch(fails);
  }

  private static boolean isTest(Use use) {
    return use.constraint() instanceof Constraint.Tested
        || use.constraint() instanceof Constraint.MemberTest;
  }

  /** Whether every value of a type gets through a use, or takes the first branch of a test. */
  private boolean passes(Type type, Use use) {
    if (use.constraint() instanceof Constraint.Tested test) {
      return classes.isInstance(ClassHierarchy.withoutKeys(type), test.type());
    }
    return operations.meets(
        type,
        use.constraint() instanceof Constraint.MemberTest test
            ? new Constraint.Read(test.name(), Types.UNKNOWN)
            : use.constraint());
  }

  /**
   * Whether the code can go on where a test fails. If no value ever failed it, the uses do not show
   * which of them it guards, so the body is evaluated.
   */
  private boolean hasOtherBranch(Use test, Type tested, Type wider) {
    Probe subject = test.probe();
    boolean isParameter = subject.isRoot() && subject.isInParameter();
    return (wider.equals(Types.OBJECT)
            || !isWithin(tested, PartialTypes.withoutNone(evidence.typeOf(subject)))
            || (isParameter
                && evidence.constraints().directUsesOf(subject).stream()
                    .anyMatch(use -> use.seenAs().isDynamic() && use.restrictsType())
                && survives(subject, wider)))
        && !(isParameter && evidence.rejectsOtherClasses(subject));
  }

  private boolean takesNew(Probe probe, Type type) {
    List<Use> uses = evidence.constraints().directUsesOf(probe);
    Type tested = testedIn(uses);
    boolean isTestedFor =
        tested.alternatives().stream().anyMatch(one -> classes.isInstance(type, one));
    Predicate<Use> decides =
        use ->
            use.branchesOnType()
                || (type instanceof Type.None && use.constraint().isPresenceTest());
    boolean branchesHere = uses.stream().anyMatch(decides);
    boolean branches = branchesHere || evidence.usesOf(probe).stream().anyMatch(decides);
    int firstBranch = uses.stream().filter(decides).mapToInt(Use::line).min().orElse(0);
    // The evaluation shows what becomes of the value in its own body, unless it was stored.
    Predicate<Use> isReached =
        use ->
            !(use.constraint() instanceof Constraint.Handed ? branchesHere : branches)
                || (use.line() < firstBranch
                    && probe.routine().spans(use.line())
                    && probe.routine().spans(firstBranch))
                || reaches(type, use)
                || !(isTestedFor
                    || isWithin(tested, use.seenAs())
                    || (probe.isRoot() && probe.routine().spans(use.line())));
    return hasWayThrough(uses, use -> isReached.test(use) && !follows(type, use))
        && evidence.counterpartsOf(probe).stream()
            .allMatch(other -> takesOne(other, evidence.typeOf(other), type))
        && (!probe.isRoot() || survives(probe, type));
  }

  private boolean follows(Type type, Use use) {
    if (use.constraint() instanceof Constraint.Handed handed) {
      return !handed.to().isInParameter()
          || takesOne(handed.to(), evidence.typeOf(handed.to()), type);
    }
    return operations.meets(type, use.constraint());
  }

  /** Whether the function can return for such an argument, and fails at no further line. */
  private boolean survives(Probe parameter, Type argument) {
    Predicate<Map<Integer, Type>> neverReturns =
        arguments ->
            evidence.specialize(parameter.routine(), arguments).returned() instanceof Type.Never;
    if (neverReturns.test(Map.of(parameter.position(), argument)) && !neverReturns.test(Map.of())) {
      return false;
    }
    Set<Integer> further = failuresOf(parameter, argument);
    for (Type seen : algebra.opened(PartialTypes.openIfBlank(evidence.typeOf(parameter)))) {
      if (!further.isEmpty()) {
        further.removeAll(failuresOf(parameter, seen));
      }
    }
    return further.isEmpty();
  }

  /** The lines that fail, in the function and in the methods that find the argument stored. */
  private Set<Integer> failuresOf(Probe parameter, Type argument) {
    Routine routine = parameter.routine();
    Interpreter interpreter = evidence.interpreter();
    Set<Integer> lines =
        new HashSet<>(
            interpreter.specialize(routine, Map.of(parameter.position(), argument)).failures());
    List<Use> uses = evidence.constraints().directUsesOf(parameter);
    // A function that tells classes apart may store something else in the place of this one.
    if (uses.stream().anyMatch(use -> isTest(use) && routine.spans(use.line()))) {
      return lines;
    }
    for (Constraint.Stored stored : Use.constraints(uses, Constraint.Stored.class)) {
      String attribute = stored.slot().name().simpleName();
      routine.owner().stream()
          .flatMap(owner -> evidence.codebase().methodsOf(owner).stream())
          .filter(method -> !method.equals(routine) && method.firstArgument() > 0)
          .filter(method -> uses.stream().anyMatch(use -> method.spans(use.line())))
          .forEach(method -> lines.addAll(interpreter.failuresWith(method, attribute, argument)));
    }
    return lines;
  }

  private boolean reaches(Type type, Use use) {
    return classes.overlaps(algebra.program().expand(use.seenAs()), ClassHierarchy.bare(type));
  }

  private static Type testedIn(List<Use> uses) {
    return Types.union(
        Use.constraints(uses, Constraint.Tested.class).stream()
            .map(Constraint.Tested::type)
            .toList());
  }

  /** Whether every alternative of a type would get through the {@code isinstance} tests. */
  private boolean isWithin(Type tested, Type type) {
    return type.alternatives().stream()
        .allMatch(
            one ->
                tested.alternatives().stream().anyMatch(passed -> classes.isInstance(one, passed)));
  }
}
