package dev.stubtrace.inferrer.inferred;

import dev.stubtrace.python.type.Type;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * How sure the choice of a type is. Few commands show that, so it is worked out on demand.
 *
 * @param hedge what a stub says in the type's place, where that is likely to reject correct code
 */
public record Rating(
    DoubleSupplier lazyConfidence,
    Supplier<Optional<RunnerUp>> lazyRunnerUp,
    Optional<Type> hedge) {

  /** A type that was not chosen, with its own confidence. */
  public record RunnerUp(Type type, double confidence) {}

  /** The chance that a maintainer would write just this type. */
  public double confidence() {
    return lazyConfidence.getAsDouble();
  }

  /** The best of the other types that fit. */
  public Optional<RunnerUp> runnerUp() {
    return lazyRunnerUp.get();
  }

  Rating mapTypes(UnaryOperator<Type> function) {
    return new Rating(
        lazyConfidence,
        () -> runnerUp().map(one -> new RunnerUp(function.apply(one.type()), one.confidence())),
        hedge.map(function));
  }
}
