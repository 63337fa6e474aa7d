package dev.stubtrace.checker;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a check found.
 *
 * @param diagnostics ordered by module and place
 * @param stubs how many were checked
 * @param layers for each layer in order, how many of the stubs it had evidence for
 */
public record CheckReport(List<Diagnostic> diagnostics, int stubs, Map<String, Integer> layers) {
  public List<Diagnostic> errors() {
    return diagnostics.stream().filter(Diagnostic::isError).toList();
  }

  /** The sum of two checks. */
  public CheckReport plus(CheckReport other) {
    Map<String, Integer> counts = new LinkedHashMap<>(layers);
    other.layers.forEach((layer, count) -> counts.merge(layer, count, Integer::sum));
    return new CheckReport(
        Stream.concat(diagnostics.stream(), other.diagnostics.stream()).toList(),
        stubs + other.stubs,
        counts);
  }
}
