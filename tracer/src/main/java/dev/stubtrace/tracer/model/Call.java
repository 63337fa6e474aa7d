package dev.stubtrace.tracer.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * One joint observation of a function: these arguments gave this outcome.
 *
 * @param arguments one for each parameter in source order, the receiver included
 * @param yielded what a generator yielded; an {@code await} is no yield
 * @param sent what its yield expressions evaluated to, which is {@code None} after {@code next}
 * @param count how many such calls were observed; unless tracing was exhaustive, more were made
 */
public record Call(
    FunctionRef function,
    List<RecordedArgument> arguments,
    Outcome outcome,
    List<Shape> yielded,
    List<Shape> sent,
    long count) {
  /** Ignores the count. */
  static final Comparator<Call> ORDER =
      Comparator.comparing(Call::function)
          .thenComparing(Call::arguments, Ordering.lists())
          .thenComparing(Call::outcome)
          .thenComparing(Call::yielded, Ordering.lists())
          .thenComparing(Call::sent, Ordering.lists());

  public Call {
    arguments = List.copyOf(arguments);
    yielded = Ordering.sortedSet(yielded);
    sent = Ordering.sortedSet(sent);
  }

  public Optional<RecordedArgument> argument(String name) {
    return arguments.stream().filter(argument -> argument.name().equals(name)).findFirst();
  }

  public Call withCount(long newCount) {
    return new Call(function, arguments, outcome, yielded, sent, newCount);
  }
}
