/** The trace format and the folder that holds trace files. Start at {@link TraceStore}. */
package dev.stubtrace.tracer.store;
