package dev.stubtrace.inferrer.inferred;

import dev.stubtrace.python.type.Type;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * How sure the choice of a type is.
 *
 * @param confidence the chance that a maintainer would write just this type
 * @param runnerUp finds the best of the other types that fit, which few commands need
 * @param hedge what a stub says in its place, where it is likely to reject correct code
 */
public record Rating(double confidence, Supplier<Optional<RunnerUp>> runnerUp, Optional<Type> hedge) {
  /** A type that was not chosen, with its own confidence. */
  public record RunnerUp(Type type, double confidence) {}

  Rating mapTypes(UnaryOperator<Type> function) {
    return new Rating(
        confidence,
        () -> runnerUp.get().map(one -> new RunnerUp(function.apply(one.type()), one.confidence())),
        hedge.map(function));
  }
}
