package dev.stubtrace.inferrer.fit;

import dev.stubtrace.inferrer.algebra.Algebra;
import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Question;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.flow.Interpreter;
import dev.stubtrace.inferrer.flow.Specialization;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.binding.Constants;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
   * Whether a parameter can have a type. Types are as its body sees them, so tuples for {@code
   * *args}.
   *
   * @param arguments what a checker sees in the calls of the clients
   */
  public boolean allows(Slot.OfParameter slot, Type plain, List<Type> arguments, Type type) {
    return algebra.holds(passedTo(slot, plain), type)
        && (Probe.of(slot).isStarred()
            || arguments.stream()
                .allMatch(one -> !operations.passesAs(one, plain, true) || letsIn(one, type)))
        && takesAllParts(Probe.of(slot), plain, type);
  }

  /** Whether a result or a variable can have a type: it must hold whatever the run showed there. */
  public boolean allows(Slot slot, Type plain, Type type) {
    Type observed =
        slot instanceof Slot.OfResult result
            ? result.routine().isGenerator()
                ? Types.NEVER
                : evidence.observations().resultOf(result.routine())
            : evidence.observations().variables().typeOf((Slot.OfVariable) slot);
    return algebra.holds(PartialTypes.filter(observed, one -> algebra.holds(one, plain)), type);
  }

  /** To a checker a variable of type {@code str} is no literal, nor a dict a TypedDict. */
  private boolean letsIn(Type argument, Type type) {
    boolean turnsOnValues =
        algebra.opened(type).stream()
            .anyMatch(one -> one instanceof Type.Literal || one instanceof Type.TypedDict);
    return turnsOnValues
        ? operations.passesAs(argument, type, true)
        : algebra.holds(argument, type);
  }

  /** Whether the code can take a type at a probe whose plain type is given. Parts do not count. */
  public boolean takes(Probe probe, Type plain, Type type) {
    return !probe.isInParameter()
        || algebra.program().expand(type).alternatives().stream()
            .allMatch(one -> takesOne(probe, plain, one));
  }

  /**
   * Whether a type holds all that the run showed of some alternatives, at a part of a parameter.
   */
  public boolean holds(Probe probe, List<Type> alternatives, Type type) {
    Type observed =
        algebra
            .parts()
            .at(evidence.observations().typeOf((Slot.OfParameter) probe.root()), probe.path());
    Type replaced = Types.union(alternatives);
    return algebra.holds(PartialTypes.filter(observed, one -> algebra.holds(one, replaced)), type);
  }

  private Type passedTo(Slot.OfParameter slot, Type plain) {
    Type observed = evidence.observations().typeOf(slot);
    // A filler, or a Python 2 string that is bytes, is in the run but not in the plain type.
    Type counted = PartialTypes.filter(observed, one -> algebra.holds(one, plain));
    return Constants.isNone(slot.parameter().defaultValue()) ? Types.optional(counted) : counted;
  }

  private boolean takesAllParts(Probe probe, Type plain, Type type) {
    return type.equals(plain)
        || (takes(probe, plain, type)
            && algebra.parts().partsOf(type).entrySet().stream()
                .allMatch(
                    part ->
                        takesAllParts(
                            probe.child(part.getKey()),
                            algebra.parts().at(plain, part.getKey()),
                            Types.union(part.getValue()))));
  }

  private boolean takesOne(Probe probe, Type plain, Type type) {
    // A type variable has the bound that its uses call for, and an unseen part has no uses to go
    // by.
    if (type.isDynamic()
        || type instanceof Type.Variable
        || type instanceof Type.Recursive
        || (PartialTypes.isBlank(plain) && !probe.isRoot())) {
      return true;
    }
    List<Type> seen = algebra.opened(plain);
    if (seen.stream().anyMatch(one -> classes.isInstance(type, ClassHierarchy.bare(one)))) {
      return true;
    }
    Question question = new Question(probe, Types.tuple(List.of(plain, type)));
    Boolean known = answers.putIfAbsent(question, true);
    if (known == null) {
      List<Type> widened = seen.stream().filter(one -> isWidenedBy(one, type)).toList();
      known = widened.isEmpty() ? takesNew(probe, type) : takesWider(probe, widened, type);
      answers.put(question, known);
    }
    return known;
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
    List<Type> alike =
        covered.stream()
            .filter(one -> own.stream().noneMatch(use -> passes(one, use) && !passes(wider, use)))
            .toList();
    List<Type> widened = alike.isEmpty() ? covered : alike;
    List<Use> uses =
        evidence.usesOf(
            probe,
            use ->
                PartialTypes.isBlank(use.seenAs())
                    || widened.stream().anyMatch(one -> reaches(one, use)));
    // Where the wider type fails a test that a value passed, it takes the other branch.
    List<Use> failed =
        uses.stream()
            .filter(
                use -> !passes(wider, use) && widened.stream().anyMatch(one -> passes(one, use)))
            .toList();
    Type tested = testedIn(failed);
    if (!failed.stream().allMatch(test -> hasOtherBranch(test, tested, wider))
        || (!failed.isEmpty() && probe.isRoot() && !survives(probe, wider))) {
      return false;
    }
    for (Use use : uses) {
      // What none of the values that came could meet was asked of some other value.
      boolean applies =
          (PartialTypes.isBlank(use.seenAs()) && !failed.isEmpty())
              || (!isWithin(tested, use.seenAs())
                  && widened.stream().anyMatch(one -> operations.meets(one, use.constraint())));
      if (applies && !use.isAttempted() && !operations.meets(wider, use.constraint())) {
        return false;
      }
    }
    return true;
  }

  /** Whether a use is a test of the class, which every value of a type passes. */
  private boolean passes(Type type, Use use) {
    return use.constraint() instanceof Constraint.Tested test
        && classes.isInstance(ClassHierarchy.withoutKeys(type), test.type());
  }

  /** Unless some value took that branch, the uses do not show which of them the test guards. */
  private boolean hasOtherBranch(Use test, Type tested, Type wider) {
    Probe subject = test.probe();
    return (wider.equals(Types.OBJECT)
            || !isWithin(tested, PartialTypes.withoutNone(evidence.typeOf(subject))))
        && !(subject.isRoot() && subject.isInParameter() && evidence.rejectsOtherClasses(subject));
  }

  private boolean takesNew(Probe probe, Type type) {
    List<Use> uses = evidence.constraints().directUsesOf(probe);
    if (probe.isRoot() && !survives(probe, type)) {
      return false;
    }
    Type tested = testedIn(uses);
    boolean isTestedFor =
        tested.alternatives().stream().anyMatch(one -> classes.isInstance(type, one));
    Predicate<Use> decides =
        use ->
            use.branchesOnType()
                || (type instanceof Type.None && use.constraint().isPresenceTest());
    boolean branchesHere = uses.stream().anyMatch(decides);
    boolean branches = branchesHere || evidence.usesOf(probe).stream().anyMatch(decides);
    for (Use use : uses) {
      // The evaluation has shown what becomes of the value in its own body, unless it was stored.
      boolean isReached =
          !(use.constraint() instanceof Constraint.Handed ? branchesHere : branches)
              || reaches(type, use)
              || !(isTestedFor
                  || use.isAttempted()
                  || isWithin(tested, use.seenAs())
                  || (probe.isRoot() && probe.routine().spans(use.line())));
      if (isReached && !use.isAttempted() && !follows(type, use)) {
        return false;
      }
    }
    return evidence.counterpartsOf(probe).stream()
        .allMatch(other -> takesOne(other, evidence.typeOf(other), type));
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
    Interpreter interpreter = evidence.interpreter();
    Routine routine = parameter.routine();
    Specialization outcome =
        interpreter.specialize(routine, Map.of(parameter.position(), argument));
    Specialization usual = interpreter.specialize(routine, Map.of());
    boolean returns =
        !(outcome.body().returned() instanceof Type.Never)
            || usual.body().returned() instanceof Type.Never;
    return returns && usual.failures().containsAll(outcome.failures());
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
