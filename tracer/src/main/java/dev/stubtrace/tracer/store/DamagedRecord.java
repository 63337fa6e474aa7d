package dev.stubtrace.tracer.store;

import java.io.IOException;

/** A line of a trace file that cannot be used. The message says why, and never quotes the line. */
final class DamagedRecord extends IOException {
  DamagedRecord(String reason) {
    super(reason);
  }
}
