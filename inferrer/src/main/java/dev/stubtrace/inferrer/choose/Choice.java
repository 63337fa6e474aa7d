package dev.stubtrace.inferrer.choose;

import dev.stubtrace.inferrer.client.ClientEvidence;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.confidence.CandidateFeatures;
import dev.stubtrace.inferrer.confidence.Example;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.Rating;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Type;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Picks one of the candidates that fit, says how sure that is, and hedges where it has to. */
final class Choice {
  /** The chances of all candidates add up to one at most, so beyond this no rival is looked at. */
  private static final double SAFE = 0.5;

  /** How much more than the preferred candidate another has to be worth. */
  private static final double MARGIN = 0.3;

  /**
   * The rules that the model may overrule. For the others it gained nothing on packages that were
   * left out of its training, or only by refusing what the body takes or dropping what it proves.
   */
  private static final Set<String> MATTERS_OF_TASTE =
      Set.of("callback", "unread-values", "covariant", "sample-data", "short-union");

  private final Hedges hedges;
  private final CandidateFeatures features;

  Choice(Evidence evidence, ClientEvidence clients) {
    this.features = new CandidateFeatures(evidence, clients);
    this.hedges = new Hedges(evidence, clients);
  }

  Inferred among(Candidates candidates) {
    Inferred preferred = candidates.preferred();
    Estimates estimates = new Estimates(features, candidates, preferred);
    Inferred chosen = betterThan(preferred, candidates, estimates).orElse(preferred);
    Supplier<Candidates> anew = candidates.anew();
    return chosen.type() instanceof Type.Unknown
        ? chosen
        : chosen.rated(
            new Rating(
                () -> confidence(anew.get(), chosen),
                () -> runnerUp(anew.get(), chosen.type()),
                hedges.of(candidates, chosen, () -> estimates.of(chosen))));
  }

  /** A docstring has the last word. */
  private static Optional<Inferred> betterThan(
      Inferred preferred, Candidates candidates, Estimates estimates) {
    if (candidates.variants().isEmpty()
        || preferred.isDocumented()
        || estimates.of(preferred).exact() > SAFE) {
      return Optional.empty();
    }
    double bar = estimates.of(preferred).worth() + MARGIN;
    return estimates.bestThatFits(
        candidates
            .rivalsOf(preferred)
            .filter(one -> mayOverrule(one.annotation(), preferred, candidates))
            .filter(one -> estimates.of(one.annotation()).worth() > bar));
  }

  private Optional<Rating.RunnerUp> runnerUp(Candidates candidates, Type chosen) {
    Inferred preferred = candidates.preferred();
    Estimates estimates = new Estimates(features, candidates, preferred);
    return estimates
        .bestThatFits(
            Stream.concat(Stream.of(Candidate.fitting(preferred)), candidates.rivalsOf(preferred))
                .filter(one -> !one.annotation().type().equals(chosen)))
        .map(other -> new Rating.RunnerUp(other.type(), estimates.of(other).confidence()));
  }

  private double confidence(Candidates candidates, Inferred chosen) {
    return new Estimates(features, candidates, candidates.preferred()).of(chosen).confidence();
  }

  /** All the candidates that fit, as the training sees them. */
  Example exampleOf(Candidates candidates) {
    Inferred preferred = candidates.preferred();
    Stream<Inferred> rivals =
        candidates
            .rivalsOf(preferred)
            .filter(one -> one.fits().getAsBoolean())
            .map(Candidate::annotation);
    List<Inferred> all = Stream.concat(Stream.of(preferred), rivals).toList();
    return new Example(
        candidates.slot(),
        all.stream().map(Inferred::type).toList(),
        all.stream().map(new Estimates(features, candidates, preferred)::featuresOf).toList());
  }

  /**
   * A function's own type variable cannot come or go in one place alone. The plain type is only a
   * last resort: it ignores what the chosen parameters let in.
   */
  private static boolean mayOverrule(Inferred other, Inferred preferred, Candidates candidates) {
    List<Type.Variable> needed = preferred.type().variables();
    List<Type.Variable> offered = other.type().variables();
    Predicate<Type.Variable> isOwn =
        variable ->
            candidates.slot() instanceof Slot.OfRoutine slot && slot.routine().declares(variable);
    return !other.equals(candidates.plain())
        && offered.containsAll(needed)
        && offered.stream().filter(isOwn).allMatch(needed::contains)
        && preferred.reasons().stream()
            .allMatch(
                reason ->
                    other.reasons().contains(reason) || MATTERS_OF_TASTE.contains(reason.rule()));
  }
}
