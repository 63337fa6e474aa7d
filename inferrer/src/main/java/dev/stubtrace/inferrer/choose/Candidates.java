package dev.stubtrace.inferrer.choose;

import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.inferred.Inferred;
import dev.stubtrace.python.type.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The types that one annotation could have.
 *
 * @param plain the plain type, to fall back on
 * @param favoured those that the evidence speaks for, the strongest first
 * @param variants those that differ from the last of these in one proposal, made on demand
 * @param isMereSample whether the types only list what came, with no rule to say what else may
 * @param anew gathers them again, so that no annotation has to keep its rivals in memory
 */
record Candidates(
    Slot slot,
    Inferred plain,
    List<Candidate> favoured,
    List<Supplier<Candidate>> variants,
    boolean isMereSample,
    Supplier<Candidates> anew) {

  private static final int MOST_RIVALS = 11;

  /** The first that passes the check. */
  Inferred preferred() {
    return firstThatFits(favoured.stream())
        .or(() -> firstThatFits(variants.stream().map(Supplier::get)))
        .orElse(plain);
  }

  /** Those of other types than this one, not yet checked, with the plain type last. */
  Stream<Candidate> rivalsOf(Inferred preferred) {
    Set<Type> seen = new HashSet<>(Set.of(preferred.type()));
    return Stream.of(
            favoured.stream(),
            variants.stream().map(Supplier::get),
            Stream.of(Candidate.fitting(plain)))
        .flatMap(some -> some)
        .filter(one -> seen.add(one.annotation().type()))
        .limit(MOST_RIVALS);
  }

  static Optional<Inferred> firstThatFits(Stream<Candidate> candidates) {
    return candidates
        .filter(one -> one.fits().getAsBoolean())
        .map(Candidate::annotation)
        .findFirst();
  }
}
