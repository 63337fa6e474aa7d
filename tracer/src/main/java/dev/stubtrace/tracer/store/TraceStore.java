package dev.stubtrace.tracer.store;

import dev.stubtrace.tracer.model.Trace;
import java.nio.file.Path;
import java.util.function.Consumer;

/** A folder of trace files. */
public final class TraceStore {
  public TraceStore(Path folder) {}

  /** Merges every file. The trace is empty if there are none; damage costs a warning. */
  public Trace read(Consumer<String> warnings) {
    throw new UnsupportedOperationException();
  }

  /** Starts a new file. If it cannot be written there is one warning, and no exception. */
  public TraceWriter newWriter(Consumer<String> warnings) {
    throw new UnsupportedOperationException();
  }
}
