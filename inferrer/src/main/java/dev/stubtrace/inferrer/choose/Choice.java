package dev.stubtrace.inferrer.choose;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.client.ClientEvidence;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.confidence.CandidateFeatures;
import dev.stubtrace.inferrer.confidence.ConfidenceModel;
import dev.stubtrace.inferrer.confidence.Example;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.inferrer.inferred.Rating;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Picks one of the candidates that fit, says how sure that is, and hedges where it has to. */
final class Choice {
  /** How much likelier than the preferred candidate another has to be. */
  private static final double MARGIN = Double.parseDouble(System.getProperty("margin", "0.1"));

  private static final double STRICT = Double.parseDouble(System.getProperty("strict", "0.6"));
  private static final double EXACT = Double.parseDouble(System.getProperty("exact", "0.3"));

  private final Evidence evidence;
  private final CandidateFeatures features;
  private final Consumer<Example> onChoice;

  private record Scored(Inferred candidate, ConfidenceModel.Estimate estimate) {
    double confidence() {
      return Math.floor(estimate.exact() * 100) / 100;
    }
  }

  Choice(Evidence evidence, ClientEvidence clients, Consumer<Example> onChoice) {
    this.evidence = evidence;
    this.features = new CandidateFeatures(evidence, clients);
    this.onChoice = onChoice;
  }

  Inferred among(Candidates candidates) {
    List<Inferred> all = candidates.all().limit(12).toList();
    Example example = features.of(candidates.slot(), candidates.plain().type(), all);
    onChoice.accept(example);
    List<Scored> scored =
        IntStream.range(0, all.size())
            .mapToObj(
                i ->
                    new Scored(
                        all.get(i), ConfidenceModel.TRAINED.estimate(example.features().get(i))))
            .toList();
    Scored preferred = scored.get(0);
    List<Scored> ranked =
        scored.stream().sorted(Comparator.comparingDouble(Scored::confidence).reversed()).toList();
    Scored chosen =
        ranked.stream()
            .filter(
                one ->
                    one.confidence() > preferred.confidence() + MARGIN
                        && mayReplace(one.candidate(), preferred.candidate(), candidates.slot()))
            .findFirst()
            .orElse(preferred);
    Optional<Rating.RunnerUp> runnerUp =
        ranked.stream()
            .filter(one -> !one.equals(chosen))
            .findFirst()
            .map(one -> new Rating.RunnerUp(one.candidate().type(), one.confidence()));
    return chosen.candidate().type() instanceof Type.Unknown
        ? chosen.candidate()
        : chosen
            .candidate()
            .rated(new Rating(chosen.confidence(), runnerUp, hedgeOf(chosen, candidates.slot())));
  }

  /** A type variable ties several annotations together, so no single one may give it up. */
  private static boolean mayReplace(Inferred other, Inferred preferred, Slot slot) {
    return Set.copyOf(other.type().variables()).equals(Set.copyOf(preferred.type().variables()));
  }

  private Optional<Type> hedgeOf(Scored chosen, Slot slot) {
    Type type = chosen.candidate().type();
    if (chosen.estimate().strict() < STRICT
        || chosen.confidence() > EXACT
        || !isPublic(slot)
        || type.alternatives().stream()
            .anyMatch(
                one ->
                    one.isDynamic()
                        || one.equals(Types.OBJECT)
                        || one instanceof Type.Unpacked
                        || one instanceof Type.Variable)) {
      return Optional.empty();
    } else if (slot instanceof Slot.OfParameter) {
      return Optional.of(Types.union(type, Types.UNKNOWN));
    }
    List<Type> kinds = PartialTypes.informative(type);
    return type instanceof Type.Union
        ? Optional.of(Types.union(kinds.get(0), Types.ANY))
        : Optional.empty();
  }

  private static boolean isPublic(Slot slot) {
    String name = slot.definition().simpleName();
    return (!name.startsWith("_") || name.endsWith("__"))
        && !(slot instanceof Slot.OfRoutine own && own.routine().enclosing().isPresent());
  }
}
