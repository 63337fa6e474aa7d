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
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Leaves out the annotations that a checker would hold against the code itself.
 *
 * <p>A stub has to suit only the callers. In a source, an annotation is also checked against its
 * own body and against every other. So each body is read once more, as a checker would read it,
 * with the types that are to be written. Each line that would fail names the annotations that take
 * part, and the one that takes part in most is left out first, until no line is left.
 */
public final class BodyCheck {
  private final Evidence evidence;
  private final Map<Routine, InferredFunction> functions;
  private final Map<QualifiedName, InferredVariable> variables;
  private final BodyView view;

  public BodyCheck(
      Evidence evidence,
      Map<Routine, InferredFunction> functions,
      Map<QualifiedName, InferredVariable> variables) {
    this.evidence = evidence;
    this.functions = functions;
    this.variables = variables;
    this.view =
        new BodyView(
            new StubView(new Operations(evidence.algebra()),
                routine -> Optional.ofNullable(functions.get(routine)),
                slot ->
                    Optional.ofNullable(variables.get(slot.name()))
                        .map(InferredVariable::inferred)));
  }

  public SourceAnnotations run() {
    Interpreter reader = evidence.interpreter().forClient(evidence.codebase(), view);
    List<Routine> outermost =
        evidence.codebase().routines().stream()
            .filter(routine -> routine.enclosing().isEmpty())
            .toList();
    IdentityHashMap<Node, List<SourceAnnotations.Local>> locals = new IdentityHashMap<>();
    List<Rejection> rejections = new ArrayList<>();
    record Reading(
        List<Rejection> rejections, Map<Routine, List<SourceAnnotations.Local>> locals) {}
    for (Reading reading :
        WorkQueue.map(
            outermost,
            routine -> {
              Summary summary = reader.read(routine);
              return new Reading(
                  RejectionSearch.in(routine, summary, evidence, view),
                  new LocalTypes(evidence, view).in(summary));
            })) {
      rejections.addAll(reading.rejections());
      reading.locals().forEach((routine, found) -> locals.put(routine.node(), found));
    }
    Map<Slot, Rejection> left = toLeaveOut(rejections);
    IdentityHashMap<Node, InferredFunction> fitted = new IdentityHashMap<>();
    functions.forEach(
        (routine, finding) -> fitted.put(routine.node(), without(left.keySet(), routine, finding)));
    Map<QualifiedName, InferredVariable> held = new HashMap<>(variables);
    held.keySet().removeIf(name -> left.containsKey(new Slot.OfVariable(name)));
    return new SourceAnnotations(
        fitted,
        held,
        locals,
        left.entrySet().stream().map(one -> describe(one.getKey(), one.getValue())).toList());
  }

  /** Each with the first line that speaks against it. */
  private static Map<Slot, Rejection> toLeaveOut(List<Rejection> rejections) {
    Map<Slot, List<Rejection>> open = new LinkedHashMap<>();
    rejections.forEach(
        rejection ->
            rejection
                .suspects()
                .forEach(
                    slot ->
                        open.computeIfAbsent(slot, unused -> new ArrayList<>()).add(rejection)));
    Map<Slot, Rejection> left = new LinkedHashMap<>();
    for (int least = open.values().stream().mapToInt(List::size).max().orElse(0);
        least > 0;
        least--) {
      for (Map.Entry<Slot, List<Rejection>> suspect : open.entrySet()) {
        if (suspect.getValue().size() >= least) {
          suspect
              .getValue()
              .removeIf(rejection -> rejection.suspects().stream().anyMatch(left::containsKey));
        }
        if (suspect.getValue().size() >= least) {
          left.put(suspect.getKey(), suspect.getValue().get(0));
        }
      }
    }
    return left;
  }

  private static InferredFunction without(
      Set<Slot> left, Routine routine, InferredFunction finding) {
    Set<String> slots =
        routine.argumentPositions().stream()
            .filter(position -> left.contains(new Slot.OfParameter(routine, position)))
            .map(position -> routine.parameters().get(position).name())
            .collect(Collectors.toCollection(HashSet::new));
    if (left.contains(new Slot.OfResult(routine))) {
      slots.add(Header.RESULT);
    }
    return new Fallback(Fallback.Level.ALL, slots).of(finding, routine.parameters());
  }

  private static SourceAnnotations.LeftOut describe(Slot slot, Rejection rejection) {
    String reason = "in " + rejection.routine().outlined().qualname() + ", " + rejection.reason();
    return slot instanceof Slot.OfRoutine own
        ? new SourceAnnotations.LeftOut(
            new QualifiedName(
                own.routine().module().name().module(), own.routine().outlined().qualname()),
            slot instanceof Slot.OfParameter parameter
                ? parameter.parameter().name()
                : Header.RESULT,
            reason)
        : new SourceAnnotations.LeftOut(slot.definition(), "", reason);
  }
}
