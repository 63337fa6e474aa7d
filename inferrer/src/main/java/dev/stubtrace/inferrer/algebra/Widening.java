package dev.stubtrace.inferrer.algebra;

import dev.stubtrace.inferrer.limit.Limit;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;

/**
 * Keeps types finite.
 *
 * <p>A type that feeds itself, as in {@code x = [x]}, grows by a level in each step of a fixpoint.
 * Once a cycle has had its steps, each new type is joined with the one before, so that it cannot
 * swing back, and is cut at a fixed depth, so that only finitely many are left to go through.
 */
public final class Widening {
  /** Deep enough for {@link RecursiveAliases} to see the pattern. */
  private static final int KEPT_DEPTH = 3;

  private Widening() {}

  /** The next type of a value on a cycle, which has changed {@code steps} times so far. */
  public static Type next(Type before, Type derived, int steps, Algebra algebra) {
    if (Limit.GROWTH_STEPS.allows(steps)) {
      return derived;
    }
    Type joined = bounded(algebra.join(before, derived));
    if (depthOf(joined) > KEPT_DEPTH && Limit.GROWTH_STEPS.isExceededBy(steps)) {
      joined = algebra.join(cutBelow(joined, KEPT_DEPTH));
    }
    return !joined.equals(before) && Limit.FIXPOINT_STEPS.isExceededBy(steps) ? before : joined;
  }

  /** A type of a size that can be worked with: a huge one loses its probes, and then its depths. */
  public static Type bounded(Type type) {
    if (!Limit.TYPE_SIZE.isExceededBy(sizeOf(type))) {
      return type;
    }
    Type cut = Probe.erase(type);
    for (int depth = KEPT_DEPTH; depth >= 0 && !Limit.TYPE_SIZE.allows(sizeOf(cut)); depth--) {
      cut = cutBelow(cut, depth);
    }
    return cut;
  }

  private static int sizeOf(Type type) {
    int size = Probe.isProbe(type) ? sizeOf(Probe.boundOf(type)) : 1;
    List<Type> parts = type.children();
    for (int i = 0; i < parts.size(); i++) {
      size += sizeOf(parts.get(i));
    }
    return size;
  }

  /** How many levels hold something known. */
  private static int depthOf(Type type) {
    Type plain = Probe.boundOf(type);
    int deepest = 0;
    for (Type part : plain.children()) {
      if (!part.isDynamic()) {
        deepest = Math.max(deepest, depthOf(part) + (plain instanceof Type.Union ? 0 : 1));
      }
    }
    return deepest;
  }

  private static Type cutBelow(Type type, int depth) {
    if (type instanceof Type.Symbolic probe) {
      return probe.withBound(cutBelow(probe.upperBound(), depth));
    } else if (type instanceof Type.Union) {
      return type.map(one -> cutBelow(one, depth));
    }
    return type.map(part -> depth == 0 ? Types.UNKNOWN : cutBelow(part, depth - 1));
  }
}
