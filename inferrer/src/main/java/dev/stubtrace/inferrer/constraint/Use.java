package dev.stubtrace.inferrer.constraint;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * One use of a parameter, or of a part of one.
 *
 * @param seenAs its plain type at that place, which tests may have narrowed
 */
public record Use(Probe probe, Type seenAs, Constraint constraint, int line, Attempt attempt) {
  /** Where it stands in the innermost {@code try} that recovers from a value of the wrong type. */
  public enum Attempt {
    OUTSIDE,
    BLOCK,
    HANDLER
  }

  private static final Set<String> MEMBERS_OF_ANY_OBJECT =
      Set.of("__class__", "__doc__", "__repr__", "__str__");

  public Use(Probe probe, Type seenAs, Constraint constraint, int line) {
    this(probe, seenAs, constraint, line, Attempt.OUTSIDE);
  }

  public boolean isAttempted() {
    return attempt != Attempt.OUTSIDE;
  }

  /** Whether the code takes another path here for a value of another class. */
  public boolean branchesOnType() {
    return isAttempted() || constraint.isClassTest() || constraint instanceof Constraint.MemberTest;
  }

  /** The constraints of one kind among some uses. */
  public static <C extends Constraint> List<C> constraints(List<Use> uses, Class<C> kind) {
    List<C> found = new ArrayList<>();
    for (Use use : uses) {
      if (kind.isInstance(use.constraint())) {
        found.add(kind.cast(use.constraint()));
      }
    }
    return found;
  }

  /** Whether it rules any type out. Every object can be tested, compared and printed. */
  public boolean restrictsType() {
    if (constraint instanceof Constraint.Expected expected) {
      return !expected.type().equals(Types.typing("Hashable"));
    }
    return constraint instanceof Constraint.Operand
        || constraint instanceof Constraint.Unpacked
        || constraint.member().filter(name -> !MEMBERS_OF_ANY_OBJECT.contains(name)).isPresent();
  }

  /**
   * Whether it only moves the value about: it does not use it, tell it apart, keep it or lose it.
   */
  public boolean leavesTypeFree() {
    if (constraint instanceof Constraint.Alongside beside) {
      return PartialTypes.informative(beside.other()).stream()
          .allMatch(one -> Probe.isProbe(one) || one.isDynamic());
    }
    return !restrictsType()
        && !constraint.isClassTest()
        && !(constraint instanceof Constraint.Compared
            || constraint instanceof Constraint.Raised
            || constraint instanceof Constraint.Stored
            || constraint instanceof Constraint.Collected
            || constraint instanceof Constraint.Escapes)
        && !(constraint instanceof Constraint.Interpolated && seenAs.equals(Types.STR));
  }
}
