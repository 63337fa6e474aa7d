package dev.stubtrace.inferrer.limit;

/**
 * Every point at which inference gives up precision in order to end, or to stay readable. Code asks
 * {@link #isExceededBy}, which also leaves the reason that {@code explain} prints.
 */
public enum Limit {
  /** Every operation walks its types, and sampled data is what makes them large. */
  TYPE_SIZE(30, "a type had more than %d parts, and lost its deepest ones"),
  /** A guard for data that holds itself; the size limit cuts sooner. */
  TYPE_DEPTH(7, "a type was nested more than %d deep, and lost its innermost parts"),
  /** Joining is quadratic, and a stub could not list so many anyway. */
  UNION_SIZE(24, "a union had more than %d unrelated classes, and became unknown"),
  /** A shared attribute gathers the probes of all who store there. */
  PROBES_IN_UNION(6, "more than %d parameters met in one value, and were followed no further"),
  /** Two classes from tests already show duck typing, and suites define hundreds. */
  OPAQUE_IN_UNION(3, "more than %d classes without a name met in one value, and some were dropped"),
  /** Enough for the items of the values of a mapping of lists. */
  PROBE_DEPTH(3, "the parts of a parameter were followed only %d deep"),
  /** Recursion can wrap a parameter again and again. */
  HANDED_DEPTH(4, "a parameter was put into containers more than %d deep, and followed no further"),
  /** Each rule searches all the uses of a parameter. */
  RECEIVERS(120, "a parameter was handed to more than %d others, and counts as out of sight"),
  /** Four types on each side; each pair costs a resolution of overloads. */
  OPERAND_PAIRS(16, "the operands had more than %d pairs of types, so the result is unknown"),
  /** A guard for {@code a = b; b = a}. */
  ALIAS_HOPS(6, "a value had more than %d other names, and the last ones were not followed"),
  /** A cycle that is going to settle does so in fewer. */
  GROWTH_STEPS(5, "a type that feeds itself still grew after %d steps, and was cut short"),
  /** The last guard for ending, after widening has had its turn. */
  FIXPOINT_STEPS(
      16, "a type that feeds itself still changed after %d steps, and was left as it stood"),
  /** A function, its helper and its validator; the cost is exponential. */
  INLINING_DEPTH(3, "exact arguments were followed only %d calls deep"),
  /** The base of that exponent. */
  INLINED_CALLS(4, "exact arguments were followed into only %d calls of one body"),
  /** As many helpers as {@link #INLINING_DEPTH} follows; a longer chain is rarely a mere relay. */
  HANDED_ON_DEPTH(3, "what the functions that a parameter goes to take was followed only %d deep"),

  /** A helper that takes more kinds serves callers that have nothing in common. */
  CALLEE_KINDS(
      4, "a function that a parameter goes to takes more than %d kinds, which were left out"),

  /** More than the tests of most packages, and under a second of reading. */
  CLIENT_BYTES(500_000, "only %d bytes of tests and scripts were read"),
  /** Each case costs an evaluation of the body. */
  OVERLOAD_CASES(8, "a parameter had more than %d cases, and was not tried for overloads"),
  /** A choice for readers. */
  OVERLOADS(5, "more than %d overloads would be needed, so there is one signature"),
  /** A choice for readers: a longer list is data, and no set of modes. */
  LITERAL_VALUES(12, "a parameter is compared with more than %d constants, so it is no Literal"),
  /** A choice for readers: the kinds of a JSON value just fit. */
  WRITTEN_UNION(7, "more than %d unrelated types came, which is written as Any"),
  /** A choice for readers, stricter as the union is inside another type. */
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
