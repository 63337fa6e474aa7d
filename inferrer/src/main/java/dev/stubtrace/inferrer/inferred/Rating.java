package dev.stubtrace.inferrer.inferred;

import dev.stubtrace.python.type.Type;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** How sure the choice of a type is. Few commands show that, so it is worked out on demand. */
public final class Rating {
  private final DoubleSupplier confidence;
  private final Supplier<Optional<RunnerUp>> runnerUp;
  private final Optional<Type> hedge;

  /** A type that was not chosen, with its own confidence. */
  public record RunnerUp(Type type, double confidence) {}

  public Rating(
      DoubleSupplier confidence, Supplier<Optional<RunnerUp>> runnerUp, Optional<Type> hedge) {
    this.confidence = confidence;
    this.runnerUp = runnerUp;
    this.hedge = hedge;
  }

  /** The chance that a maintainer would write just this type. */
  public double confidence() {
    return confidence.getAsDouble();
  }

  /** The best of the other types that fit. */
  public Optional<RunnerUp> runnerUp() {
    return runnerUp.get();
  }

  /** What a stub says in its place, where it is likely to reject correct code. */
  public Optional<Type> hedge() {
    return hedge;
  }

  Rating mapTypes(UnaryOperator<Type> function) {
    return new Rating(
        confidence,
        () -> runnerUp().map(one -> new RunnerUp(function.apply(one.type()), one.confidence())),
        hedge.map(function));
  }
}
