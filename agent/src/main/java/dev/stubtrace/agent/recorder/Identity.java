package dev.stubtrace.agent.recorder;

import org.jspecify.annotations.Nullable;
import org.python.core.Py;

/**
 * Python's {@code is}. On a Python object, {@code equals} would run the program's {@code __eq__}.
 */
final class Identity {
  private Identity() {}

  static boolean same(@Nullable Object left, @Nullable Object right) {
    return left == right;
  }

  static boolean isNone(@Nullable Object value) {
    return same(value, Py.None);
  }
}
