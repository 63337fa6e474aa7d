package dev.stubtrace.tracer.model;

/** How a call ended. */
@SuppressWarnings("ClassInitializationDeadlock") // Only the constant makes an Unfinished.
public sealed interface Outcome extends Comparable<Outcome> {
  Outcome UNFINISHED = new Unfinished();

  /**
   * The call returned a value.
   *
   * @param statement which of the function's own return statements ran, counted from 0 in source
   *     order (a lambda's body is 0), or {@link #FELL_OFF_END}
   */
  record Returned(int statement, Shape value) implements Outcome {
    public static final int FELL_OFF_END = -1;
  }

  /** An exception left the call. Python 3.11 and older do not say which: it is BaseException. */
  record Raised(ClassRef exception) implements Outcome {}

  /** The end was not seen: a generator was closed or left suspended, or the process ended. */
  record Unfinished() implements Outcome {}

  @Override
  default int compareTo(Outcome other) {
    if (this instanceof Returned left && other instanceof Returned right) {
      int byStatement = Integer.compare(left.statement(), right.statement());
      return byStatement != 0 ? byStatement : left.value().compareTo(right.value());
    }
    if (this instanceof Raised left && other instanceof Raised right) {
      return left.exception().compareTo(right.exception());
    }
    return Ordering.variants(this, other);
  }
}
