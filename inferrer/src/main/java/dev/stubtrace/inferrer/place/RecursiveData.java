package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.Nests;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.fact.FactIndex;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.python.type.Type;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives a recursive alias to a value whose items the function hands back to itself. */
final class RecursiveData implements PlaceRule {
  @Override
  public Optional<Revision> apply(Type type, Place place) {
    boolean recurses =
        Stream.concat(
                Stream.of(place.probe()),
                place.needs(Need.Handed.class).stream().map(Need.Handed::to))
            .anyMatch(probe -> takesOwnItems(probe, place.evidence().facts()));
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

  private static boolean takesOwnItems(Probe probe, FactIndex facts) {
    return probe.isRoot()
        && Stream.of(Step.ITEM, Step.VALUE)
            .flatMap(step -> facts.usesOf(probe.child(step)).stream())
            .anyMatch(use -> use.need().equals(new Need.Handed(probe)));
  }
}
