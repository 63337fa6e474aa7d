package dev.stubtrace.tracer;

import java.nio.file.Path;
import java.util.List;

/**
 * What to trace and where to record it.
 *
 * @param project the folder that holds the project's own code; paths in traces are relative to it
 * @param traces the folder for trace files
 * @param include modules or packages, installed or not, to trace in place of the project's own code
 * @param exclude modules or packages to leave out
 * @param exhaustive whether to record every call, however familiar
 */
public record TraceOptions(
    Path project, Path traces, List<String> include, List<String> exclude, boolean exhaustive) {
  public TraceOptions {
    include = List.copyOf(include);
    exclude = List.copyOf(exclude);
  }
}
