package dev.stubtrace.inferrer.constraint;

import dev.stubtrace.python.type.Type;
import java.util.List;
import java.util.Optional;

/**
 * What the signature of a function says to a caller, beyond where its arguments go.
 *
 * @param guard what a true result proves of the first argument
 * @param position that of the parameter which selects among the cases
 * @param cases those of its overloads, or of its constrained type variable; else none
 */
public record CallRules(Optional<Type.Guard> guard, int position, List<Case> cases) {
  public static final CallRules NONE = new CallRules(Optional.empty(), 0, List.of());

  /** The result for some of the arguments. */
  public record Case(Type argument, boolean takesDefault, Type result) {}
}
