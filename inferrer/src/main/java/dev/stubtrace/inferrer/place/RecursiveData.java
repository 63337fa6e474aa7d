package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.RecursiveAliases;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.fact.FactIndex;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.python.type.Type;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives a recursive alias to a value whose items the function hands back to itself. */
final class RecursiveData implements PlaceRule {
  @Override
  public Optional<Revision> apply(Type type, Place place) {
    RecursiveAliases nests = new RecursiveAliases(place.algebra());
    return nests
        .fold(type, place.nameHint())
        .filter(alias -> recurses(place) && (nests.isDeep(type) || place.isDispatchedOn()))
        .map(
            alias ->
                new Revision(alias, "recursive-alias", "its items have the types that it has"));
  }

  /** Here, or in a function that the value is handed to. */
  private static boolean recurses(Place place) {
    FactIndex facts = place.evidence().facts();
    return takesOwnItems(place.probe(), facts)
        || place.needs(Need.Handed.class).stream()
            .anyMatch(handed -> takesOwnItems(handed.to(), facts));
  }

  private static boolean takesOwnItems(Probe probe, FactIndex facts) {
    return probe.isRoot()
        && Stream.of(Content.ITEM, Content.VALUE)
            .flatMap(step -> facts.usesOf(probe.child(step)).stream())
            .anyMatch(use -> use.need().equals(new Need.Handed(probe)));
  }
}
