package dev.stubtrace.inferrer.limit;

/**
 * Every point at which inference gives up precision in order to end, or to stay readable. Code asks
 * {@link #isExceededBy}, which also leaves the reason that {@code explain} prints.
 */
public enum Limit {
  TYPE_SIZE(30, "a type had more than %d parts, and lost its deepest ones"),
  TYPE_DEPTH(7, "a type was nested more than %d deep, and lost its innermost parts"),
  UNION_SIZE(24, "a union had more than %d unrelated classes, and became unknown"),
  PROBES_IN_UNION(6, "more than %d parameters met in one value, and were followed no further"),
  OPAQUE_IN_UNION(3, "more than %d classes without a name met in one value, and some were dropped"),
  PROBE_DEPTH(3, "the parts of a parameter were followed only %d deep"),
  HANDED_DEPTH(4, "a parameter was put into containers more than %d deep, and followed no further"),
  RECEIVERS(120, "a parameter was handed to more than %d others, and counts as out of sight"),
  OPERAND_PAIRS(16, "the operands had more than %d pairs of types, so the result is unknown"),
  ALIAS_HOPS(6, "a value had more than %d other names, and the last ones were not followed"),
  GROWTH_STEPS(5, "a type that feeds itself still grew after %d steps, and was cut short"),
  FIXPOINT_STEPS(
      16, "a type that feeds itself still changed after %d steps, and was left as it stood"),
  INLINING_DEPTH(3, "exact arguments were followed only %d calls deep"),
  INLINED_CALLS(4, "exact arguments were followed into only %d calls of one body"),
  OVERLOAD_CASES(8, "a parameter had more than %d cases, and was not tried for overloads"),
  OVERLOADS(5, "more than %d overloads would be needed, so there is one signature"),
  LITERAL_VALUES(12, "a parameter is compared with more than %d constants, so it is no Literal"),
  WRITTEN_UNION(7, "more than %d unrelated types came, which is written as Any"),
  WRITTEN_ARGUMENT_UNION(
      4, "more than %d unrelated types came in a type argument, which is written as Any");

  private final int value;
  private final String consequence;

  Limit(int value, String consequence) {
    this.value = value;
    this.consequence = consequence;
  }

  /** If so, the caller gives something up, and the running {@link LimitLog} hears of it. */
  public boolean isExceededBy(long amount) {
    if (amount > value) {
      LimitLog.note(this);
    }
    return amount > value;
  }

  /** The same question where the answer alone costs no precision. */
  public boolean allows(long amount) {
    return amount <= value;
  }

  /** What was given up, in words for the user. */
  public String consequence() {
    return consequence.formatted(value);
  }
}
