package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.Nests;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.python.type.Type;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives a recursive alias to a value whose items the function hands back to itself. */
final class RecursiveData implements PlaceRule {
  @Override
  public Optional<Revision> apply(Type type, Place place) {
    Probe probe = place.probe();
    boolean recurses =
        Stream.of(Step.ITEM, Step.VALUE)
            .flatMap(step -> place.evidence().facts().usesOf(probe.child(step)).stream())
            .anyMatch(
                use -> use.need() instanceof Need.Handed handed && isSameValue(handed.to(), place));
    Nests nests = new Nests(place.algebra());
    if (!(recurses && place.isDispatchedOn()) && !nests.isDeep(type)) {
      return Optional.empty();
    }
    return nests
        .fold(type, place.nameHint())
        .flatMap(
            folded ->
                Revision.of(folded, "recursive-alias", "its items have the types that it has"));
  }

  /** The parameter itself, or that of a helper which it is handed to. */
  private static boolean isSameValue(Probe other, Place place) {
    return other.equals(place.probe())
        || place.needs(Need.Handed.class).stream().anyMatch(handed -> handed.to().equals(other));
  }
}
