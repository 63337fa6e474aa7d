package dev.stubtrace.tracer.model;

import dev.stubtrace.python.fingerprint.OutlinedFunction;
import java.util.List;

/** Finds the recorded calls of one module's functions, as those functions are now. */
public record ModuleCalls(Trace trace, List<String> paths) {
  public static ModuleCalls of(String module, Trace trace) {
    return new ModuleCalls(
        trace,
        trace.files().stream()
            .filter(file -> file.module().equals(module))
            .map(TracedFile::path)
            .distinct()
            .toList());
  }

  public List<Call> of(OutlinedFunction function) {
    return paths.stream()
        .flatMap(
            path ->
                trace
                    .callsOf(new FunctionRef(path, function.qualname(), function.fingerprint()))
                    .stream())
        .toList();
  }
}
