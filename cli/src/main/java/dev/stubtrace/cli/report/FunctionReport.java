package dev.stubtrace.cli.report;

import dev.stubtrace.inferrer.inferred.Basis;
import dev.stubtrace.inferrer.inferred.Rating;
import dev.stubtrace.inferrer.inferred.Reason;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * One function, with its types as text.
 *
 * @param signatures several are overloads
 * @param reached whether a run called it
 * @param calls the distinct recorded calls, the most frequent first
 */
record FunctionReport(
    String qualname,
    int line,
    List<String> signatures,
    List<Place> places,
    boolean reached,
    List<RecordedCall> calls) {

  /** A parameter, or under the name {@code return} the result. */
  record Place(
      String name, String type, Basis basis, List<Reason> reasons, Optional<Rating> rating) {}

  record RecordedCall(String text, long count) {}

  Coverage coverage() {
    return Coverage.sum(places.stream().map(place -> Coverage.of(place.basis())));
  }

  /** The weakest evidence that any of its types rests on. */
  Basis weakestBasis() {
    return places.stream().map(Place::basis).max(Comparator.naturalOrder()).orElse(Basis.WRITTEN);
  }
}
