package dev.stubtrace.inferrer.choose;

import dev.stubtrace.inferrer.confidence.CandidateFeatures;
import dev.stubtrace.inferrer.confidence.ConfidenceModel;
import dev.stubtrace.inferrer.confidence.Estimate;
import dev.stubtrace.inferrer.confidence.Features;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.python.type.Type;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the model makes of the candidates for one annotation. Each is rated when first asked for.
 */
final class Estimates {
  private final Supplier<Function<Inferred, Features>> describer;
  private final Map<Type, Estimate> known = new HashMap<>();
  private @Nullable Function<Inferred, Features> describe;

  Estimates(CandidateFeatures features, Candidates candidates, Inferred preferred) {
    this.describer = () -> features.of(candidates.slot(), candidates.plain().type(), preferred);
  }

  Estimate of(Inferred candidate) {
    return known.computeIfAbsent(
        candidate.type(), key -> ConfidenceModel.TRAINED.estimate(featuresOf(candidate)));
  }

  Features featuresOf(Inferred candidate) {
    if (describe == null) {
      describe = describer.get();
    }
    return describe.apply(candidate);
  }

  /** Checks no more of them than it takes. */
  Optional<Inferred> bestThatFits(Stream<Candidate> candidates) {
    return Candidates.firstThatFits(
        candidates.sorted(Comparator.comparingDouble(one -> -of(one.annotation()).worth())));
  }
}
