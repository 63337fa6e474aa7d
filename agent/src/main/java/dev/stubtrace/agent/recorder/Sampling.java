package dev.stubtrace.agent.recorder;

import org.jspecify.annotations.Nullable;
import org.python.core.PyBoolean;
import org.python.core.PyFunction;
import org.python.core.PyInstance;
import org.python.core.PyObject;
import org.python.core.PyType;

/**
 * Decides which calls get a full look. Every call gets a glance, a hash of the classes of its
 * arguments, its result and its last line, and a new glance always earns a look. Among familiar
 * calls the gap between looks grows until one shows something new, or another test starts.
 *
 * <p>Threads share the state without locks: a lost update only moves a look.
 */
final class Sampling {
  private static final int LOOKS_BEFORE_FIRST_GAP = 16;
  private static final int LONGEST_GAP = 1021; // A prime, so as not to keep step with a loop.
  private static final int GLANCE_BITS = 18;
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private final boolean exhaustive;
  private final long[] glances = new long[1 << GLANCE_BITS];
  private int testsStarted;

  Sampling(boolean exhaustive) {
    this.exhaustive = exhaustive;
  }

  static long glance(long soFar, long part) {
    return (Long.rotateLeft(soFar, 29) + part) * MIXER;
  }

  static long glance(long soFar, @Nullable PyObject value) {
    return glance(soFar, System.identityHashCode(kindOf(value)));
  }

  private static @Nullable Object kindOf(@Nullable PyObject value) {
    if (value == null || value instanceof PyBoolean || value instanceof PyType) {
      return value;
    }
    if (value instanceof PyInstance oldStyle) {
      return oldStyle.instclass;
    }
    return value instanceof PyFunction function ? function.__code__ : value.getType();
  }

  /** Remembers a glance. Two that share a slot push each other out, which costs only looks. */
  boolean isNew(long glance) {
    int slot = (int) (glance >>> (Long.SIZE - GLANCE_BITS));
    if (glances[slot] == glance) {
      return false;
    }
    glances[slot] = glance;
    return true;
  }

  void testStarted() {
    testsStarted++;
  }

  /** The rhythm of the looks at one function, or at the values of one generator. */
  final class Pace {
    private int dullLooks;
    private int callsToSkip;
    private int test;

    boolean isDue() {
      if (test != testsStarted) {
        test = testsStarted;
        quicken();
      }
      if (exhaustive || --callsToSkip < 0) {
        int past = Math.max(0, dullLooks - LOOKS_BEFORE_FIRST_GAP);
        callsToSkip = Math.min(past * past, LONGEST_GAP - 1);
        dullLooks = Math.min(dullLooks + 1, LONGEST_GAP);
        return true;
      }
      return false;
    }

    void quicken() {
      dullLooks = 0;
      callsToSkip = 0;
    }
  }
}
