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
 * @param variants those that differ from the last of these in one proposal
 * @param isMereSample whether the types only list what came, with no rule to say what else may
 */
record Candidates(
    Slot slot,
    Inferred plain,
    List<Candidate> favoured,
    Supplier<Stream<Candidate>> variants,
    boolean isMereSample) {

  /** The first that passes the check. */
  Inferred preferred() {
    return firstThatFits(favoured.stream()).or(() -> firstThatFits(variants.get())).orElse(plain);
  }

  /** Those of other types than this one, not yet checked, with the plain type last. */
  Stream<Candidate> besides(Inferred preferred) {
    Set<Type> seen = new HashSet<>(Set.of(preferred.type()));
    return Stream.of(favoured.stream(), variants.get(), Stream.of(new Candidate(plain, () -> true)))
        .flatMap(some -> some)
        .filter(one -> seen.add(one.annotation().type()));
  }

  static Optional<Inferred> firstThatFits(Stream<Candidate> candidates) {
    return candidates.filter(one -> one.fits().getAsBoolean()).map(Candidate::annotation).findFirst();
  }
}
