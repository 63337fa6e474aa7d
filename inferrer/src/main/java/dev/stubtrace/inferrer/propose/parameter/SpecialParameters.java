package dev.stubtrace.inferrer.propose.parameter;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.code.Overrides;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.propose.Bounds;
import dev.stubtrace.inferrer.propose.Proposal;
import dev.stubtrace.inferrer.propose.Rule;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Offers what Python itself passes to a special method, or to a {@code singledispatch} function.
 */
final class SpecialParameters implements Rule {
  private static final Type ANY_CLASS = new Type.ClassObject(Types.ANY);
  private static final List<Type> EXCEPTION_DETAILS =
      Stream.of(
              new Type.ClassObject(Types.builtin("BaseException")),
              Types.builtin("BaseException"),
              Types.instance("types", "TracebackType"))
          .map(Types::optional)
          .toList();

  /** A descriptor is there to be put into other classes than those of one run. */
  private static final Map<String, List<Type>> ARGUMENTS =
      Map.of(
          "__exit__", EXCEPTION_DETAILS,
          "__aexit__", EXCEPTION_DETAILS,
          "__deepcopy__", List.of(Types.dict(Types.INT, Types.ANY)),
          "__get__", List.of(Types.OBJECT, ANY_CLASS),
          "__set__", List.of(Types.OBJECT),
          "__delete__", List.of(Types.OBJECT),
          "__set_name__", List.of(ANY_CLASS));

  @Override
  public List<Proposal> propose(Bounds bounds) {
    if (!(bounds.probe().isRoot() && bounds.probe().root() instanceof Slot.OfParameter slot)) {
      return List.of();
    }
    Routine routine = slot.routine();
    int index = slot.position() - routine.firstArgument();
    List<Routine> implementations = bounds.evidence().overrides().implementationsOf(routine);
    if (!implementations.isEmpty() && !bounds.probe().isStarred()) {
      List<Type> taken =
          implementations.stream()
              .flatMap(one -> Overrides.counterpart(slot, one).stream())
              .map(bounds.evidence().solution()::typeOf)
              .toList();
      Type type =
          index == 0
              ? Types.OBJECT
              : PartialTypes.preferKnown(bounds.algebra().join(bounds.plain(), Types.union(taken)));
      return List.of(
          bounds.exactly(type, "single-dispatch", "registered functions run in its place"));
    }
    List<Type> defined =
        routine.isSpecialMethod() ? ARGUMENTS.getOrDefault(routine.name(), List.of()) : List.of();
    if (index >= defined.size()) {
      return List.of();
    }
    Type type = bounds.probe().isStarred() ? slot.holding(Types.OBJECT) : defined.get(index);
    return List.of(
        bounds.instead(type, "special-method", "Python defines this for " + routine.name()));
  }
}
