package dev.stubtrace.inferrer.choose;

import dev.stubtrace.inferrer.client.ClientEvidence;
import dev.stubtrace.inferrer.confidence.CandidateFeatures;
import dev.stubtrace.inferrer.confidence.ConfidenceModel;
import dev.stubtrace.inferrer.confidence.Example;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.Rating;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Picks one of the candidates that fit, says how sure that is, and hedges where it has to. */
final class Choice {
  private static final int MOST_CANDIDATES = 12;

  /** How much likelier than the preferred candidate another has to be. */
  private static final double MARGIN = 0.1;

  /** How much likelier to reject correct code it may be. */
  private static final double TOLERANCE = 0.25;

  /**
   * The rules that the model may overrule. For the others it gained nothing on packages that were
   * left out of its training, or only by refusing what the body takes or dropping what it proves.
   */
  private static final Set<String> MATTERS_OF_TASTE =
      Set.of("callback", "unread-values", "covariant", "sample-data", "short-union");

  private final Evidence evidence;
  private final CandidateFeatures features;
  private final Consumer<Example> onChoice;

  private record Scored(Inferred candidate, double confidence, double strictness) {}

  Choice(Evidence evidence, ClientEvidence clients, Consumer<Example> onChoice) {
    this.features = new CandidateFeatures(evidence, clients);
    this.evidence = evidence;
    this.onChoice = onChoice;
  }

  Inferred among(Candidates candidates) {
    List<Scored> scored = score(candidates);
    Scored preferred = scored.get(0);
    List<Scored> ranked =
        scored.stream().sorted(Comparator.comparingDouble(Scored::confidence).reversed()).toList();
    Scored chosen =
        ranked.stream()
            // The plain type is a last resort: it ignores what the chosen parameters let in.
            .filter(one -> !one.candidate().equals(candidates.plain()) && beats(one, preferred))
            .findFirst()
            .orElse(preferred);
    Inferred inferred = chosen.candidate();
    if (inferred.type() instanceof Type.Unknown) {
      return inferred;
    }
    return inferred.rated(
        new Rating(
            chosen.confidence(),
            ranked.stream()
                .filter(one -> !one.equals(chosen))
                .findFirst()
                .map(one -> new Rating.RunnerUp(one.candidate().type(), one.confidence())),
            Hedges.of(candidates, inferred, chosen.confidence(), chosen.strictness(), evidence)));
  }

  private List<Scored> score(Candidates candidates) {
    List<Inferred> all = candidates.all().limit(MOST_CANDIDATES).toList();
    Example example = features.of(candidates.slot(), candidates.plain().type(), all);
    onChoice.accept(example);
    List<Scored> scored = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      ConfidenceModel.Estimate estimate =
          ConfidenceModel.TRAINED.estimate(example.features().get(i));
      // Rounded down, so that nothing is shown as certain.
      scored.add(
          new Scored(all.get(i), Math.floor(100 * estimate.exact()) / 100, estimate.strict()));
    }
    return scored;
  }

  /** A docstring has the last word, and a type variable cannot be given up in one place alone. */
  private static boolean beats(Scored other, Scored preferred) {
    Inferred favourite = preferred.candidate();
    return other.confidence() > preferred.confidence() + MARGIN
        && other.strictness() < preferred.strictness() + TOLERANCE
        && !favourite.isDocumented()
        && Set.copyOf(other.candidate().type().variables())
            .equals(Set.copyOf(favourite.type().variables()))
        && favourite.reasons().stream()
            .allMatch(
                reason ->
                    other.candidate().reasons().contains(reason)
                        || MATTERS_OF_TASTE.contains(reason.rule()));
  }
}
