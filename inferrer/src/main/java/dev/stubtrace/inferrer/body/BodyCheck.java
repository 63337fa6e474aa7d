package dev.stubtrace.inferrer.body;

import dev.stubtrace.inferrer.client.StubView;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Operations;
import dev.stubtrace.inferrer.constraint.Summary;
import dev.stubtrace.inferrer.flow.Interpreter;
import dev.stubtrace.inferrer.inferred.InferredFunction;
import dev.stubtrace.inferrer.inferred.InferredVariable;
import dev.stubtrace.inferrer.inferred.SourceAnnotations;
import dev.stubtrace.inferrer.model.Header;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.inferrer.skeleton.Fallback;
import dev.stubtrace.python.WorkQueue;
import dev.stubtrace.python.syntax.Node;
import dev.stubtrace.python.type.QualifiedName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Leaves out the annotations that a checker would hold against the code itself.
 *
 * <p>A stub has to suit only the callers. In a source, an annotation is also checked against its
 * own body and against every other. So each body is read once more, as a checker would read it,
 * with the types that are to be written. Each line that would fail names the annotations that take
 * part, and the one that takes part in most is left out first, until no line is left.
 */
public record BodyCheck(
    Evidence evidence,
    Map<Routine, InferredFunction> functions,
    Map<QualifiedName, InferredVariable> variables) {
  public SourceAnnotations run() {
    BodyView view =
        new BodyView(
            new StubView(
                new Operations(evidence.algebra()),
                routine -> Optional.ofNullable(functions.get(routine)),
                slot ->
                    Optional.ofNullable(variables.get(slot.name()))
                        .map(InferredVariable::inferred)));
    Interpreter reader = evidence.interpreter().forClient(evidence.codebase(), view);
    List<Routine> outermost =
        evidence.codebase().routines().stream()
            .filter(routine -> routine.enclosing().isEmpty())
            .toList();
    IdentityHashMap<Node, List<SourceAnnotations.Local>> locals = new IdentityHashMap<>();
    List<Rejection> rejections = new ArrayList<>();
    for (Reading reading : WorkQueue.map(outermost, one -> read(one, reader.read(one), view))) {
      rejections.addAll(reading.rejections());
      reading.locals().forEach((routine, found) -> locals.put(routine.node(), found));
    }
    Map<Slot, Rejection> left = toLeaveOut(rejections);
    IdentityHashMap<Node, InferredFunction> fitted = new IdentityHashMap<>();
    functions.forEach(
        (routine, function) ->
            fitted.put(routine.node(), without(left.keySet(), routine, function)));
    Map<QualifiedName, InferredVariable> held = new HashMap<>(variables);
    held.keySet().removeIf(name -> left.containsKey(new Slot.OfVariable(name)));
    List<SourceAnnotations.LeftOut> reasons = new ArrayList<>();
    left.forEach((slot, rejection) -> reasons.add(describe(slot, rejection)));
    return new SourceAnnotations(fitted, held, locals, reasons);
  }

  private record Reading(
      List<Rejection> rejections, Map<Routine, List<SourceAnnotations.Local>> locals) {}

  private Reading read(Routine routine, Summary summary, BodyView view) {
    return new Reading(
        RejectionSearch.in(routine, summary, evidence, view),
        new LocalTypes(evidence, view).in(summary));
  }

  /** Each with the first line that speaks against it. */
  private static Map<Slot, Rejection> toLeaveOut(List<Rejection> rejections) {
    Map<Slot, List<Rejection>> open = new LinkedHashMap<>();
    for (Rejection rejection : rejections) {
      for (Slot slot : rejection.suspects()) {
        open.computeIfAbsent(slot, unused -> new ArrayList<>()).add(rejection);
      }
    }
    Map<Slot, Rejection> left = new LinkedHashMap<>();
    int most = open.values().stream().mapToInt(List::size).max().orElse(0);
    for (int least = most; least > 0; least--) {
      for (Map.Entry<Slot, List<Rejection>> suspect : open.entrySet()) {
        List<Rejection> lines = suspect.getValue();
        if (lines.size() >= least) {
          lines.removeIf(line -> line.suspects().stream().anyMatch(left::containsKey));
        }
        if (lines.size() >= least) {
          left.put(suspect.getKey(), lines.get(0));
        }
      }
    }
    return left;
  }

  private static InferredFunction without(
      Set<Slot> left, Routine routine, InferredFunction function) {
    Set<String> slots =
        Stream.concat(routine.arguments(), Stream.of(new Slot.OfResult(routine)))
            .filter(left::contains)
            .map(BodyCheck::nameOf)
            .collect(Collectors.toSet());
    return new Fallback(Fallback.Level.ALL, slots).of(function, routine.parameters());
  }

  private static String nameOf(Slot.OfRoutine slot) {
    return slot instanceof Slot.OfParameter own ? own.parameter().name() : Header.RESULT;
  }

  private static SourceAnnotations.LeftOut describe(Slot slot, Rejection rejection) {
    String reason = "in " + rejection.routine().outlined().qualname() + ", " + rejection.reason();
    if (slot instanceof Slot.OfRoutine own) {
      QualifiedName function =
          own.routine().module().name().member(own.routine().outlined().qualname());
      return new SourceAnnotations.LeftOut(function, nameOf(own), reason);
    }
    return new SourceAnnotations.LeftOut(slot.definition(), "", reason);
  }
}
