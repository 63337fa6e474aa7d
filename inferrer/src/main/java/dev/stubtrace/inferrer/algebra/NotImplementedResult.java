package dev.stubtrace.inferrer.algebra;

import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;

/** How an operator method says that it does not take an operand. */
public final class NotImplementedResult {
  /** It is no part of a result: checkers allow it in every operator method. */
  public static final Type NOT_IMPLEMENTED = Types.instance("types", "NotImplementedType");

  private NotImplementedResult() {}
}
