package dev.stubtrace.inferrer.observation;

import dev.stubtrace.python.type.Type;
import java.util.List;
import java.util.OptionalInt;

/**
 * A recorded call, in types.
 *
 * @param arguments one for each parameter, as the body sees it; a container also holds what the
 *     call put into it, and a flag is a literal
 * @param statement the return statement that ran, if the call returned
 * @param result the value that came back, or an instance of the exception
 * @param wrapped the position of the function whose name a library's function that came back has
 *     taken
 */
public record ObservedCall(
    List<Type> arguments,
    Ending ending,
    int statement,
    Type result,
    OptionalInt wrapped,
    Type yielded,
    Type sent,
    long count) {

  /** How a call ended. */
  public enum Ending {
    RETURNED,
    /** A generator that did not run to its end. */
    UNFINISHED,
    /** It raised, for a reason that may lie in a value and not in a type. */
    FAILED,
    /** It raised an error of type or attribute, or it returned {@code NotImplemented}. */
    REJECTED
  }

  public boolean succeeded() {
    return ending == Ending.RETURNED || ending == Ending.UNFINISHED;
  }
}
