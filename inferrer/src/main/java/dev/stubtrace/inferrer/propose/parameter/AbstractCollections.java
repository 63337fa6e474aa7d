package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.NumpyArrays;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.type.QualifiedName;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Offers the abstract collections that a standard one is, the least demanding first. */
final class AbstractCollections implements Rule {
  private static final String RULE = "abstract-collection";
  private static final List<String> FOR_ANY =
      List.of(
          "Iterable",
          "Collection",
          "Sequence",
          "AbstractSet",
          "MutableSet",
          "Iterator",
          "AsyncIterable",
          "Awaitable",
          "Mapping",
          "MutableMapping");
  private static final List<String> FOR_MAPPINGS = List.of("Mapping", "MutableMapping");

  @Override
  public List<Proposal> propose(Bounds bounds) {
    List<Type> collections =
        bounds.kinds(one -> isStandardCollection(one, bounds) && !isRecord(one, bounds));
    if (bounds.probe().isStarred() || bounds.isReturned() || collections.isEmpty()) {
      return List.of();
    }
    List<Proposal> proposals = new ArrayList<>();
    if (isLoneImmutable(bounds) && collections.get(0) instanceof Type.Tuple row) {
      Type anyLength = Types.variadicTuple(row.itemType());
      Proposal proposal = bounds.instead(anyLength, RULE, "the body takes a tuple of any length");
      proposals.add(proposal.preferredIf(bounds.isFullyConstrained()));
    }
    boolean areMappings = collections.stream().allMatch(bounds.classes()::isMapping);
    for (String name : areMappings ? FOR_MAPPINGS : FOR_ANY) {
      List<Type> members = collections.stream().filter(one -> is(one, name, bounds)).toList();
      if (!members.isEmpty() && (!bounds.escapes() || isShownByRun(name, members, bounds))) {
        List<Type> views = bounds.classes().asAncestors(members, QualifiedName.typing(name));
        Type joined = bounds.algebra().join(views);
        String why = "the body, and whatever it hands the value to, needs no more";
        formsOf(joined, bounds)
            .map(one -> bounds.replacing(members, one, RULE, why))
            .forEach(one -> proposals.add(one.preferredIf(isPreferred(name, members, bounds))));
      }
    }
    return proposals;
  }

  /** The body may not take a mixture: then the items of each call stay apart, or are left open. */
  private static Stream<Type> formsOf(Type collection, Bounds bounds) {
    if (!collection.contains(Type.Union.class::isInstance)) {
      return Stream.of(collection);
    }
    boolean cameMixed =
        bounds.evidence().valuesOf(bounds.probe().child(Content.ITEM)).stream()
            .anyMatch(Type.Union.class::isInstance);
    Type open = cameMixed ? bounds.parts().map(collection, (step, part) -> Types.ANY) : collection;
    return Stream.of(collection, bounds.perCall(collection), open).distinct();
  }

  /**
   * Where only sequences came, {@code Collection} would promise more than anyone has tried. Clients
   * may index what is kept in a public attribute.
   */
  private static boolean isPreferred(String name, List<Type> members, Bounds bounds) {
    boolean areSequences = members.stream().allMatch(one -> is(one, "Sequence", bounds));
    return isShownByRun(name, members, bounds)
        || (bounds.isFullyConstrained()
            && !isLoneImmutable(bounds)
            && !(areSequences && name.equals("Collection"))
            && !(bounds.isPublished() && Set.of("Iterable", "Collection").contains(name)));
  }

  /**
   * If a list came beside a tuple, or an iterator beside a sequence, even the code that cannot be
   * followed takes the abstract type.
   */
  private static boolean isShownByRun(String name, List<Type> members, Bounds bounds) {
    Predicate<QualifiedName> came =
        kind ->
            members.stream()
                .anyMatch(one -> !one.equals(Types.STR) && bounds.classes().derives(one, kind));
    return name.equals("Sequence")
        ? came.test(QualifiedName.builtin("list")) && came.test(QualifiedName.builtin("tuple"))
        : name.equals("Iterable")
            && came.test(QualifiedName.typing("Iterator"))
            && came.test(QualifiedName.typing("Sequence"))
            && !came.test(QualifiedName.typing("Mapping"));
  }

  /**
   * A tuple or a frozenset that always came is the caller's choice, unless it is only the default.
   */
  private static boolean isLoneImmutable(Bounds bounds) {
    Probe probe = bounds.probe();
    return !(probe.routine().defaultOf(probe.position()) instanceof Expr.Tuple)
        && bounds.kinds().size() == 1
        && Stream.of("tuple", "frozenset")
            .anyMatch(name -> ClassHierarchy.isBuiltin(bounds.kinds().get(0), name));
  }

  /** Text counts only beside another collection, where it served as a sequence of characters. */
  private static boolean isStandardCollection(Type type, Bounds bounds) {
    if (ClassHierarchy.isBuiltin(type, "str")) {
      return !bounds.isDispatchedOn()
          && bounds.kinds().stream()
              .anyMatch(one -> !one.children().isEmpty() && is(one, "Iterable", bounds));
    }
    return bounds.classes().isFromStub(type)
        && !ClassHierarchy.isBuiltin(type, "memoryview")
        && !bounds.classes().derives(type, QualifiedName.typing("IO"))
        && !NumpyArrays.isArrayLike(type, bounds.algebra().cache())
        && (!type.children().isEmpty()
            || ClassHierarchy.isBuiltin(type, "range")
            || is(type, "Iterator", bounds));
  }

  /** A tuple that is taken apart by position keeps its length. */
  private static boolean isRecord(Type type, Bounds bounds) {
    return type instanceof Type.Tuple tuple
        && (bounds.has(Constraint.Unpacked.class)
            || (bounds.callsOf("__iter__").isEmpty()
                && (!bounds.callsOf("__getitem__").isEmpty()
                    || PartialTypes.isMixed(bounds.algebra().join(tuple.items())))));
  }

  private static boolean is(Type type, String abstractClass, Bounds bounds) {
    return bounds.classes().derives(type, QualifiedName.typing(abstractClass));
  }
}
