package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.Classes;
import dev.stubtrace.inferrer.algebra.Gaps;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Records;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Widens a collection to the least demanding one that its uses allow. */
final class AbstractCollections implements PlaceRule {
  private static final List<String> FOR_ITEMS =
      List.of(
          "Iterable",
          "Container",
          "Collection",
          "Sequence",
          "AbstractSet",
          "MutableSet",
          "Iterator",
          "AsyncIterable",
          "Awaitable");
  private static final List<String> FOR_MAPPINGS = List.of("Mapping", "MutableMapping");

  @Override
  public Optional<Revision> apply(Type type, Place place) {
    Probe probe = place.probe();
    boolean isStarred = probe.isRoot() && place.routine().isVariadic(probe.position());
    if (!isStarred && cameAsIteratorAndCollection(type, place)) {
      Type collections = Gaps.filter(type, one -> isStandardCollection(one, type, place));
      Type iterable = Types.typing("Iterable", place.algebra().parts().at(collections, Step.ITEM));
      return Revision.of(
          Gaps.mapAlternatives(
              type, one -> isStandardCollection(one, type, place) ? iterable : one),
          "abstract-collection",
          "it took iterators as well as collections");
    }
    boolean isOnlyKept = place.uses().stream().noneMatch(Demands::isDemanding);
    if (isStarred
        || isOnlyKept
        || place.escapes()
        || place.isReturned()
        || !place.needs(Need.Operand.class).isEmpty()) {
      return Optional.empty();
    }
    Type widened = Gaps.mapAlternatives(type, one -> widen(one, type, place));
    return widened.equals(type)
        ? Optional.empty()
        : Revision.of(
            place.algebra().join(widened),
            "abstract-collection",
            "the body, and whatever it hands the value to, needs no more");
  }

  private static Type widen(Type type, Type whole, Place place) {
    boolean isTypedDict = type instanceof Type.TypedDict dict && !Records.isUnnamed(dict);
    if (isTypedDict || !isStandardCollection(type, whole, place) || isRecord(type, place)) {
      return type;
    }
    Classes classes = place.algebra().classes();
    boolean isMapping = classes.derives(type, QualifiedName.typing("Mapping"));
    boolean isAlone =
        Gaps.informative(whole).stream()
            .allMatch(one -> classes.derives(one, QualifiedName.typing("Mapping")));
    return (isMapping && (isAlone || !place.admits(type, Types.typing("Collection")))
            ? FOR_MAPPINGS
            : FOR_ITEMS)
        .stream()
            .flatMap(name -> asAbstract(type, name, place).stream())
            .filter(wider -> place.admits(type, wider))
            .findFirst()
            .map(place.algebra()::join)
            .orElse(type);
  }

  /** Text counts only beside another collection, where it served as a sequence of characters. */
  private static boolean isStandardCollection(Type type, Type whole, Place place) {
    if (Classes.isBuiltin(type, "str")) {
      return !place.isDispatchedOn()
          && Gaps.informative(whole).stream()
              .anyMatch(
                  one ->
                      !one.children().isEmpty()
                          && place
                              .algebra()
                              .classes()
                              .derives(one, QualifiedName.typing("Iterable")));
    }
    return !Stream.of("bytes", "bytearray", "memoryview")
            .anyMatch(name -> Classes.isBuiltin(type, name))
        && place.algebra().classes().infoOf(type).filter(info -> info.module().isStub()).isPresent()
        && (!type.children().isEmpty()
            || Classes.isBuiltin(type, "range")
            || place.algebra().classes().derives(type, QualifiedName.typing("Iterator")));
  }

  /** A tuple that is taken apart by position keeps its length. */
  private static boolean isRecord(Type type, Place place) {
    if (!(type instanceof Type.Tuple tuple)) {
      return false;
    }
    return !place.needs(Need.Unpacked.class).isEmpty()
        || place.callsOf("__iter__").isEmpty() && !place.callsOf("__getitem__").isEmpty()
        || Gaps.informative(place.algebra().join(tuple.items())).size() > 1
            && place.callsOf("__iter__").isEmpty();
  }

  /** Typeshed lets a collection be searched for anything, but the body looks for its items. */
  private static Optional<Type.Instance> asAbstract(Type type, String name, Place place) {
    return place
        .algebra()
        .classes()
        .asAncestor(type, QualifiedName.typing(name))
        .map(
            wider ->
                name.equals("Container")
                    ? Types.typing(name, place.algebra().parts().at(type, Step.ITEM))
                    : wider);
  }

  /** The run itself then shows that iteration is all that the body needs. */
  private static boolean cameAsIteratorAndCollection(Type type, Place place) {
    Predicate<String> cameAs =
        name ->
            type.alternatives().stream()
                .anyMatch(
                    one ->
                        !Classes.isBuiltin(one, "str")
                            && isStandardCollection(one, type, place)
                            && place.algebra().classes().derives(one, QualifiedName.typing(name)));
    return cameAs.test("Iterator")
        && cameAs.test("Sequence")
        && !cameAs.test("Mapping")
        && !place.isReturned();
  }
}
