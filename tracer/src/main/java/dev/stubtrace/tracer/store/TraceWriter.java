package dev.stubtrace.tracer.store;

import dev.stubtrace.tracer.model.TraceSink;

/** Appends to one trace file, from any thread. */
public abstract class TraceWriter implements TraceSink, AutoCloseable {
  /** Hands what was added to the operating system, so that it survives this process. */
  public abstract void flush();

  @Override
  public abstract void close();
}
