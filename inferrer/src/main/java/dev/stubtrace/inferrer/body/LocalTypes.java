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
    Map<Slot, List<Type>> values =
        summary.flows().stream()
            .collect(
                Collectors.groupingBy(
                    Flow::target, Collectors.mapping(Flow::type, Collectors.toList())));
    summary
        .bodies()
        .keySet()
        .forEach(
            routine ->
                routine
                    .emptyLocals()
                    .forEach(
                        (name, first) -> {
                          Type joined =
                              evidence
                                  .algebra()
                                  .plain(
                                      Types.union(
                                          values.getOrDefault(
                                              new Slot.OfLocal(routine, name), List.of())));
                          if (isKnown(joined)) {
                            asReturned(routine, name, Shortener.ofPart(joined, evidence))
                                .filter(LocalTypes::isKnown)
                                .ifPresent(
                                    type ->
                                        found
                                            .computeIfAbsent(routine, unused -> new ArrayList<>())
                                            .add(new SourceAnnotations.Local(first, name, type)));
                          }
                        }));
    return found;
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

  /** A container is invariant, so one that is returned has the type of the result. */
  private Optional<Type> asReturned(Routine routine, String name, Type type) {
    boolean isReturned =
        routine.outlined().returns().stream()
            .anyMatch(exit -> exit.value() instanceof Expr.Name value && value.id().equals(name));
    return view.annotationOf(new Slot.OfResult(routine))
            .filter(
                result ->
                    isReturned
                        && !type.children().isEmpty()
                        && !evidence.program().isAssignable(PartialTypes.withoutNone(type), result))
            .isPresent()
        ? Optional.empty()
        : Optional.of(type);
  }
}
