package dev.stubtrace.inferrer.place;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.NumpyArrays;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Widens a collection to the least demanding one that its uses allow. */
final class AbstractCollections implements PlaceRule {
  private static final String RULE = "abstract-collection";
  private static final List<String> BINARY = List.of("bytes", "bytearray", "memoryview");
  private static final List<String> FOR_ITEMS =
      List.of(
          "Iterable",
          "Collection",
          "Sequence",
          "AbstractSet",
          "MutableSet",
          "Iterator",
          "AsyncIterable",
          "Awaitable");
  private static final List<String> FOR_MAPPINGS = List.of("Mapping", "MutableMapping");

  @Override
  public Optional<Revision> apply(Type type, Bounds bounds) {
    if (bounds.probe().isStarred() || bounds.isReturned()) {
      return Optional.empty();
    } else if (cameAsIteratorAndSequence(type, bounds)) {
      return Revision.of(
          asIterable(type, bounds), RULE, "it took iterators as well as collections");
    } else if (!(bounds.showsItsNeeds() || cameAsListAndTuple(type))
        || bounds.has(Constraint.Operand.class)) {
      return Optional.empty();
    }
    Type widened = PartialTypes.mapAlternatives(type, one -> widen(one, type, bounds));
    return widened.equals(type)
        ? Optional.empty()
        : Revision.of(
            bounds.algebra().join(widened),
            RULE,
            "the body, and whatever it hands the value to, needs no more");
  }

  /** The run then shows that whatever the body does out of sight is done to any sequence. */
  private static boolean cameAsListAndTuple(Type type) {
    return Stream.of("list", "tuple")
        .allMatch(
            name ->
                type.alternatives().stream().anyMatch(one -> ClassHierarchy.isBuiltin(one, name)));
  }

  /** The run itself then shows that iteration is all that the body needs. */
  private static boolean cameAsIteratorAndSequence(Type type, Bounds bounds) {
    List<Type> collections =
        type.alternatives().stream()
            .filter(
                one ->
                    !ClassHierarchy.isBuiltin(one, "str")
                        && isStandardCollection(one, type, bounds))
            .toList();
    Predicate<String> cameAs = name -> collections.stream().anyMatch(one -> is(one, name, bounds));
    return cameAs.test("Iterator") && cameAs.test("Sequence") && !cameAs.test("Mapping");
  }

  private static Type asIterable(Type type, Bounds bounds) {
    Predicate<Type> isCollection = one -> isStandardCollection(one, type, bounds);
    Type items = bounds.parts().at(PartialTypes.filter(type, isCollection), Content.ITEM);
    Type iterable = Types.typing("Iterable", items);
    return PartialTypes.mapAlternatives(type, one -> isCollection.test(one) ? iterable : one);
  }

  private static Type widen(Type type, Type whole, Bounds bounds) {
    if (type instanceof Type.TypedDict
        || !isStandardCollection(type, whole, bounds)
        || isRecord(type, bounds)) {
      return type;
    } else if (isLoneImmutable(type, whole, bounds)) {
      return ClassHierarchy.nominal(type).orElseThrow();
    }
    for (String name : candidates(type, whole, bounds)) {
      Optional<Type.Instance> wider = bounds.classes().asAncestor(type, QualifiedName.typing(name));
      if (wider.isPresent() && bounds.admits(type, wider.get())) {
        return bounds.algebra().join(wider.get());
      }
    }
    return type;
  }

  /**
   * Where only sequences came, {@code Collection} would promise more than anyone has tried. Clients
   * may index a public attribute.
   */
  private static List<String> candidates(Type type, Type whole, Bounds bounds) {
    if (!bounds.showsItsNeeds()) {
      return List.of("Sequence");
    } else if (staysMapping(type, whole, bounds)) {
      return FOR_MAPPINGS;
    }
    boolean areSequences =
        PartialTypes.informative(whole).stream().allMatch(one -> is(one, "Sequence", bounds));
    return FOR_ITEMS.stream()
        .filter(name -> !(areSequences && name.equals("Collection")))
        .filter(name -> !(bounds.isPublished() && Set.of("Iterable", "Collection").contains(name)))
        .toList();
  }

  /**
   * A tuple or a frozenset that always came is the caller's choice, unless it is only the default.
   */
  private static boolean isLoneImmutable(Type type, Type whole, Bounds bounds) {
    Probe probe = bounds.probe();
    boolean hasDefault =
        probe.isInParameter() && probe.routine().defaultOf(probe.position()) instanceof Expr.Tuple;
    return !hasDefault
        && PartialTypes.informative(whole).size() == 1
        && (ClassHierarchy.isBuiltin(type, "tuple") || ClassHierarchy.isBuiltin(type, "frozenset"));
  }

  /** Beside other collections, a mapping may have been passed for its keys alone. */
  private static boolean staysMapping(Type type, Type whole, Bounds bounds) {
    ClassHierarchy classes = bounds.classes();
    return classes.isMapping(type)
        && (PartialTypes.informative(whole).stream().allMatch(classes::isMapping)
            || !bounds.admits(type, Types.typing("Collection")));
  }

  /** Text counts only beside another collection, where it served as a sequence of characters. */
  private static boolean isStandardCollection(Type type, Type whole, Bounds bounds) {
    if (ClassHierarchy.isBuiltin(type, "str")) {
      return !bounds.isDispatchedOn()
          && PartialTypes.informative(whole).stream()
              .anyMatch(one -> !one.children().isEmpty() && is(one, "Iterable", bounds));
    }
    boolean isBinary = BINARY.stream().anyMatch(name -> ClassHierarchy.isBuiltin(type, name));
    if (isBinary
        || NumpyArrays.isArrayLike(type, bounds.algebra().cache())
        || !bounds.classes().isFromStub(type)) {
      return false;
    }
    return !type.children().isEmpty()
        || ClassHierarchy.isBuiltin(type, "range")
        || is(type, "Iterator", bounds);
  }

  /** A tuple that is taken apart by position keeps its length, and a record stays a dict. */
  private static boolean isRecord(Type type, Bounds bounds) {
    if (!(type instanceof Type.Tuple tuple)) {
      return type.equals(ReadRecords.ANY_RECORD);
    } else if (bounds.has(Constraint.Unpacked.class)) {
      return true;
    }
    boolean isIterated = !bounds.callsOf("__iter__").isEmpty();
    boolean isIndexed = !bounds.callsOf("__getitem__").isEmpty();
    return !isIterated
        && (isIndexed || PartialTypes.informative(bounds.algebra().join(tuple.items())).size() > 1);
  }

  private static boolean is(Type type, String abstractClass, Bounds bounds) {
    return bounds.classes().derives(type, QualifiedName.typing(abstractClass));
  }
}
