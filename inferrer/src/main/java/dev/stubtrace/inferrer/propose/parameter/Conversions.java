package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.NumpyArrays;
import dev.stubtrace.inferrer.constraint.Body;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Offers what else a builtin would take that the value is only converted or calculated with. */
final class Conversions implements Rule {
  private static final Type SLICE = Types.builtin("slice");

  @Override
  public List<Proposal> propose(Bounds bounds) {
    List<Proposal> proposals = new ArrayList<>();
    if (!bounds.probe().isRoot() || bounds.escapes()) {
      return proposals;
    }
    boolean cameAsInt = bounds.kinds().contains(Types.INT);
    if (bounds.onlyGoesToLibraries()
        && bounds.kinds().stream().allMatch(ClassHierarchy::isPlainData)) {
      for (Constraint.Converted conversion : bounds.constraints(Constraint.Converted.class)) {
        if (!conversion.to().equals(Types.BOOL)
            && bounds.algebra().cache().hasMember(conversion.to(), "__float__")) {
          String why = conversion.to() + "() takes numbers and text";
          List<Type> held = bounds.kinds(one -> bounds.algebra().holds(one, conversion.to()));
          Type whole = ClassHierarchy.isPlainData(conversion.to()) ? Types.NEVER : Types.INT;
          proposals.add(
              bounds.replacing(
                  held, Types.union(conversion.to(), whole, Types.STR), "converted", why));
        }
      }
      if (cameAsInt && bounds.routine().name().equals("__getitem__")) {
        proposals.add(
            bounds.adding(SLICE, "slice", "it only indexes a sequence, which takes a slice too"));
      }
    }
    // Code such as `if not isinstance(x, Decimal): x = Decimal(str(x))` is written for text too.
    if (!bounds.has(Constraint.Stored.class)
        && bounds.isDispatchedOn()
        && !bounds.kinds().contains(Types.STR)
        && bounds.isConvertedToText()) {
      proposals.add(bounds.adding(Types.STR, "converted", "str() takes text as it is"));
    }
    if (cameAsInt
        && !bounds.isDispatchedOn()
        && meetsFloats(bounds)
        && givesTheSameForFloat(bounds)) {
      String why = "the body calculates with it as with any real number";
      proposals.add(bounds.replacing(Types.INT, Types.FLOAT, "number", why));
    }
    return proposals;
  }

  /** Otherwise callers who pass an int would get a float back. */
  private static boolean givesTheSameForFloat(Bounds bounds) {
    Function<Type, Type> resultFor =
        argument -> {
          Body body = bounds.evidence().specialize(bounds.probe(), argument);
          return bounds.algebra().plain(Types.union(body.returned(), body.yielded()));
        };
    return !bounds.isReturned() && resultFor.apply(Types.FLOAT).equals(resultFor.apply(Types.INT));
  }

  /**
   * Whether it is multiplied with or added to something that is no whole number, or is passed as a
   * float.
   */
  private static boolean meetsFloats(Bounds bounds) {
    return bounds.restrictingUses().stream()
        .anyMatch(use -> isBesideFloat(use.constraint(), bounds));
  }

  private static boolean isBesideFloat(Constraint constraint, Bounds bounds) {
    if (constraint instanceof Constraint.Expected expected) {
      // A size may go through float() on its way to a slice.
      List<Type> taken = bounds.algebra().opened(expected.type());
      return taken.contains(Types.FLOAT)
          || (taken.contains(Types.typing("SupportsFloat"))
              && bounds.restrictingUses().size() == 1);
    }
    return constraint instanceof Constraint.Operand operand
        && !operand.ownMethod().equals("__rtruediv__")
        && bounds.algebra().opened(operand.other()).stream()
            .anyMatch(
                other ->
                    other.equals(Types.FLOAT)
                        || NumpyArrays.isArrayLike(other, bounds.algebra().cache()));
  }
}
