package dev.stubtrace.inferrer.constraint;

import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;

/**
 * What the source says comes out of a function.
 *
 * @param exits the ways to return that can be reached; none if every path raises
 */
public record Body(List<Exit> exits, Type yielded) {
  /**
   * One way to return.
   *
   * @param statement the ordinal of the return statement, as in a trace
   * @param provenIfTrue the type of the first argument where the value is true
   * @param isChoice whether the function itself picks among the alternatives of the type
   */
  public record Exit(
      int statement,
      Type type,
      boolean isChoice,
      Type provenIfTrue,
      boolean mayBeFalse,
      int line) {}

  public boolean canReturn() {
    return !exits.isEmpty();
  }

  public Type returned() {
    return Types.union(exits.stream().map(Exit::type).toList());
  }
}
