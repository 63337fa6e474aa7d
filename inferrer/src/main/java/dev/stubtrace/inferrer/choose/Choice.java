package dev.stubtrace.inferrer.choose;

import dev.stubtrace.inferrer.client.ClientEvidence;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.confidence.CandidateFeatures;
import dev.stubtrace.inferrer.confidence.ConfidenceModel;
import dev.stubtrace.inferrer.confidence.Estimate;
import dev.stubtrace.inferrer.confidence.Example;
import dev.stubtrace.inferrer.confidence.Features;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.Rating;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Type;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Picks one of the candidates that fit, says how sure that is, and hedges where it has to. */
final class Choice {
  private static final int MOST_RIVALS = 11;

  /** How much more than the preferred candidate another has to be worth. */
  private static final double MARGIN = Double.parseDouble(System.getProperty("margin", "0.3"));

  /**
   * The rules that the model may overrule. For the others it gained nothing on packages that were
   * left out of its training, or only by refusing what the body takes or dropping what it proves.
   */
  private static final Set<String> MATTERS_OF_TASTE =
      Set.of("callback", "unread-values", "covariant", "sample-data", "short-union");

  private final Hedges hedges;
  private final CandidateFeatures features;

  private record Rated(Candidate candidate, Estimate estimate) {}

  Choice(Evidence evidence, ClientEvidence clients) {
    this.features = new CandidateFeatures(evidence, clients);
    this.hedges = new Hedges(evidence, clients);
  }

  Inferred among(Candidates candidates) {
    Inferred preferred = candidates.preferred();
    List<Candidate> rivals = candidates.besides(preferred).limit(MOST_RIVALS).toList();
    Function<Inferred, Features> describe = describer(candidates, preferred, rivals);
    Function<Candidate, Rated> rate =
        one -> new Rated(one, ConfidenceModel.TRAINED.estimate(describe.apply(one.annotation())));
    Rated favourite = rate.apply(new Candidate(preferred, () -> true));
    Rated chosen =
        bestThatFits(
                rivals.stream()
                    // The plain type is a last resort: it ignores what the chosen parameters let in.
                    .filter(one -> !one.annotation().equals(candidates.plain()))
                    .filter(one -> mayOverrule(one.annotation(), preferred, candidates.slot()))
                    .map(rate)
                    .filter(one -> one.estimate().worth() > favourite.estimate().worth() + MARGIN))
            .orElse(favourite);
    Inferred inferred = chosen.candidate().annotation();
    if (inferred.type() instanceof Type.Unknown) {
      return inferred;
    }
    Supplier<Optional<Rating.RunnerUp>> runnerUp =
        () ->
            bestThatFits(
                    Stream.concat(Stream.of(favourite), rivals.stream().map(rate))
                        .filter(one -> !one.equals(chosen)))
                .map(
                    one ->
                        new Rating.RunnerUp(
                            one.candidate().annotation().type(), one.estimate().confidence()));
    return inferred.rated(
        new Rating(
            chosen.estimate().confidence(),
            runnerUp,
            hedges.of(candidates, inferred, chosen.estimate())));
  }

  /** All the candidates that fit, as the training sees them. */
  Example exampleOf(Candidates candidates) {
    Inferred preferred = candidates.preferred();
    List<Candidate> rivals = candidates.besides(preferred).limit(MOST_RIVALS).toList();
    List<Inferred> all =
        Stream.concat(Stream.of(preferred), rivals.stream().filter(one -> one.fits().getAsBoolean()).map(Candidate::annotation)).toList();
    return new Example(
        candidates.slot(),
        all.stream().map(Inferred::type).toList(),
        all.stream().map(describer(candidates, preferred, rivals)).toList());
  }

  private Function<Inferred, Features> describer(Candidates candidates, Inferred preferred, List<Candidate> rivals) {
    return features.of(candidates.slot(), candidates.plain().type(), preferred, rivals.stream().map(Candidate::annotation).toList());
  }

  private static Optional<Rated> bestThatFits(Stream<Rated> rated) {
    return rated
        .sorted(Comparator.comparingDouble(one -> -one.estimate().worth()))
        .filter(one -> one.candidate().fits().getAsBoolean())
        .findFirst();
  }

  /**
   * A docstring has the last word, and a type variable cannot be given up in one place alone, nor
   * one of the function's own be added.
   */
  private static boolean mayOverrule(Inferred other, Inferred preferred, Slot slot) {
    List<Type.Variable> needed = preferred.type().variables();
    List<Type.Variable> offered = other.type().variables();
    return !preferred.isDocumented()
        && offered.containsAll(needed)
        && offered.stream()
            .allMatch(
                one -> needed.contains(one) || !(slot instanceof Slot.OfRoutine own && own.routine().declares(one)))
        && preferred.reasons().stream()
            .allMatch(
                reason ->
                    other.reasons().contains(reason) || MATTERS_OF_TASTE.contains(reason.rule()));
  }
}
