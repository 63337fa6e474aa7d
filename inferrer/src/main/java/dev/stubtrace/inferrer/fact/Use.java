package dev.stubtrace.inferrer.fact;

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
public record Use(Probe probe, Type seenAs, Need need, int line) {
  private static final Set<String> MEMBERS_OF_ANY_OBJECT =
      Set.of("__class__", "__doc__", "__repr__", "__str__");

  /** The needs of one kind among some uses. */
  public static <N extends Need> List<N> needs(List<Use> uses, Class<N> kind) {
    List<N> needs = new ArrayList<>();
    for (Use use : uses) {
      if (kind.isInstance(use.need())) {
        needs.add(kind.cast(use.need()));
      }
    }
    return needs;
  }

  /** Whether it rules any type out. Every object can be tested, compared and printed. */
  public boolean isDemanding() {
    if (need instanceof Need.Expected expected) {
      return !expected.type().equals(Types.typing("Hashable"));
    }
    return need instanceof Need.Operand
        || need instanceof Need.Unpacked
        || need.member().filter(name -> !MEMBERS_OF_ANY_OBJECT.contains(name)).isPresent();
  }

  /**
   * Whether it only moves the value about: it does not use it, tell it apart, keep it or lose it.
   */
  public boolean leavesTypeFree() {
    if (need instanceof Need.Alongside beside) {
      return PartialTypes.informative(beside.other()).stream()
          .allMatch(one -> Probe.isProbe(one) || one.isDynamic());
    }
    return !isDemanding()
        && !need.isClassTest()
        && !(need instanceof Need.Compared
            || need instanceof Need.Raised
            || need instanceof Need.Stored
            || need instanceof Need.Collected
            || need instanceof Need.Escapes)
        && !(need instanceof Need.Interpolated && seenAs.equals(Types.STR));
  }
}
