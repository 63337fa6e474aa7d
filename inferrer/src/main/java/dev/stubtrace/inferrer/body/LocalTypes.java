package dev.stubtrace.inferrer.body;

import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Flow;
import dev.stubtrace.inferrer.constraint.Summary;
import dev.stubtrace.inferrer.inferred.SourceAnnotations;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.inferrer.shorten.Shortener;
import dev.stubtrace.python.syntax.Expr;
import dev.stubtrace.python.syntax.Stmt;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The types of the local variables whose first value does not show them. */
record LocalTypes(Evidence evidence, BodyView view) {
  Map<Routine, List<SourceAnnotations.Local>> in(Summary summary) {
    Map<Routine, List<SourceAnnotations.Local>> found = new LinkedHashMap<>();
    Map<Slot, List<Flow>> flows =
        summary.flows().stream().collect(Collectors.groupingBy(Flow::target));
    for (Routine routine : summary.bodies().keySet()) {
      for (Map.Entry<String, Stmt.Assign> first : routine.emptyLocals().entrySet()) {
        Slot.OfLocal slot = new Slot.OfLocal(routine, first.getKey());
        typeOf(slot, flows.getOrDefault(slot, List.of()))
            .map(type -> new SourceAnnotations.Local(first.getValue(), slot.name(), type))
            .ifPresent(one -> found.computeIfAbsent(routine, key -> new ArrayList<>()).add(one));
      }
    }
    return found;
  }

  private Optional<Type> typeOf(Slot.OfLocal local, List<Flow> flows) {
    return Optional.of(
            evidence.algebra().plain(Types.union(flows.stream().map(Flow::type).toList())))
        .filter(LocalTypes::isKnown)
        .map(joined -> Shortener.ofPart(joined, evidence))
        .filter(type -> !clashesWithResult(local, type) && isKnown(type));
  }

  private static boolean isKnown(Type type) {
    return PartialTypes.informative(type).size() == 1
        && !type.contains(
            part ->
                part.isDynamic()
                    || part instanceof Type.Never
                    || part instanceof Type.Opaque
                    || part instanceof Type.Keyed
                    || part instanceof Type.Callable);
  }

  /** A container is invariant, so one that is returned must have the type of the result. */
  private boolean clashesWithResult(Slot.OfLocal local, Type type) {
    boolean isReturned =
        local.routine().outlined().returns().stream()
            .anyMatch(
                exit -> exit.value() instanceof Expr.Name name && name.id().equals(local.name()));
    Type result = view.annotationOf(new Slot.OfResult(local.routine())).orElse(null);
    return isReturned
        && result != null
        && !type.children().isEmpty()
        && !evidence.program().isAssignable(PartialTypes.withoutNone(type), result);
  }
}
