package dev.stubtrace.cli.report;

import java.util.Comparator;

/** Something to look at, on a line of a module. */
record Remark(int line, String message) {
  static final Comparator<Remark> BY_LINE =
      Comparator.comparingInt(Remark::line).thenComparing(Remark::message);
}
