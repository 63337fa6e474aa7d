package dev.stubtrace.inferrer.constraint;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.inferred.Reason;
import java.util.List;
import java.util.Set;

/**
 * A type parameter that inference gives a class.
 *
 * @param probes the parameters and results of its methods that have this type
 */
public record ClassParameter(Set<Probe> probes, Reason reason, Witness witness) {
  /** What shows whether a subclass fixes the parameter, and to what. */
  public sealed interface Witness {}

  /** The values that instances held. */
  public record Held(List<AttributePart> places) implements Witness {}

  /** The result of the subclass's own version of an abstract method. */
  public record Returned(Routine method) implements Witness {}

  /** Nothing does, since the values lie in the instances of another class, or any would do. */
  public record Delegated() implements Witness {}

  /** One place inside an attribute. */
  public record AttributePart(Slot.OfVariable slot, List<Step> path) {}
}
