package dev.stubtrace.inferrer.algebra;

import dev.stubtrace.python.type.Type;

/**
 * Tells apart the dicts whose keys are known. Only a rule makes a TypedDict of one, by naming it.
 */
public final class Records {
  /** The run showed constant keys, which may be chance. */
  public static final String SEEN = "<seen>";

  /** The source builds the dict from constant keys. */
  public static final String BUILT = "<built>";

  private Records() {}

  public static boolean isBuilt(Type type) {
    return type instanceof Type.TypedDict dict && dict.nameHint().equals(BUILT);
  }

  public static boolean isUnnamed(Type.TypedDict dict) {
    return dict.nameHint().equals(SEEN) || dict.nameHint().equals(BUILT);
  }

  /** A dict that is kept somewhere is no longer in the hands of the code that built it. */
  public static Type unclaimed(Type type) {
    return isBuilt(type) ? new Type.TypedDict(SEEN, ((Type.TypedDict) type).fields()) : type;
  }
}
