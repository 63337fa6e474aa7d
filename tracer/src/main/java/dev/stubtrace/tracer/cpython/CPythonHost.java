package dev.stubtrace.tracer.cpython;

import dev.stubtrace.tracer.TraceOptions;
import java.util.List;

/** Runs a command so that every CPython it starts is traced. */
public final class CPythonHost {
  private CPythonHost() {}

  /**
   * Runs a command on this process's standard streams, and returns its exit status.
   *
   * @param command {@code python script.py}, {@code python -m module} or any other program
   */
  public static int run(List<String> command, TraceOptions options) {
    throw new UnsupportedOperationException();
  }
}
