package dev.stubtrace.inferrer.body;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.code.Sentinels;
import dev.stubtrace.inferrer.code.Slot;
import dev.stubtrace.inferrer.constraint.Body;
import dev.stubtrace.inferrer.constraint.Constraint;
import dev.stubtrace.inferrer.constraint.Flow;
import dev.stubtrace.inferrer.constraint.Operations;
import dev.stubtrace.inferrer.constraint.Summary;
import dev.stubtrace.inferrer.constraint.Use;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.declared.ClassInfo;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the lines of one function that a checker would reject because of an inferred type. */
final class RejectionSearch {
  private final Evidence evidence;
  private final BodyView view;
  private final Operations operations;
  private final Routine routine;
  private final Set<Map.Entry<Integer, Set<Slot>>> lines = new HashSet<>();
  private final List<Rejection> found = new ArrayList<>();

  private RejectionSearch(Evidence evidence, BodyView view, Routine routine) {
    this.evidence = evidence;
    this.view = view;
    this.operations = new Operations(evidence.algebra());
    this.routine = routine;
  }

  /** The summary is that of a reading with the types of the view. */
  static List<Rejection> in(Routine routine, Summary summary, Evidence evidence, BodyView view) {
    RejectionSearch search = new RejectionSearch(evidence, view, routine);
    summary.uses().forEach(search::judge);
    summary.flows().forEach(search::judge);
    summary.bodies().forEach(search::judge);
    summary.bodies().keySet().forEach(search::judgeDefaults);
    return search.found;
  }

  private void judgeDefaults(Routine function) {
    for (int position : function.argumentPositions()) {
      Slot.OfParameter slot = new Slot.OfParameter(function, position);
      Sentinels.ofDefault(evidence.program(), function, position)
          .ifPresent(marker -> require(marker, view.inBody(slot), slot, function.line()));
    }
  }

  private void judge(Use use) {
    if (use.constraint() instanceof Constraint.Handed) {
      return;
    }
    for (Type value : evidence.algebra().opened(use.seenAs())) {
      if (!operations.meets(value, use.constraint()) && !isSetByTheRun(value, use.constraint())) {
        String reason =
            use.constraint()
                .member()
                .map(member -> value + " has no " + member)
                .orElse(value + " is used where it does not fit");
        note(use.line(), Stream.of(use.probe().root()), reason);
        return;
      }
    }
  }

  /** An attribute that only the run showed is no error, since {@code apply} declares it. */
  private boolean isSetByTheRun(Type owner, Constraint constraint) {
    Optional<ClassInfo> info = evidence.algebra().classes().infoOf(owner);
    return constraint
        .member()
        .flatMap(name -> info.map(one -> evidence.codebase().attribute(one, name)))
        .flatMap(view::annotationOf)
        .isPresent();
  }

  private void judge(Flow flow) {
    Slot target = flow.target();
    if (target instanceof Slot.OfLocal local && flow.kind() == Flow.Kind.REBINDING) {
      local
          .routine()
          .argumentNamed(local.name())
          .ifPresent(slot -> require(flow.type(), view.inBody(slot), slot, flow.line()));
    } else if (target instanceof Slot.OfParameter parameter && flow.kind() == Flow.Kind.ARGUMENT) {
      require(flow.type(), view.inBody(parameter), target, flow.line());
    } else if (target instanceof Slot.OfVariable && flow.kind() != Flow.Kind.ADDITION) {
      view.annotationOf(target)
          .ifPresent(declared -> require(flow.type(), declared, target, flow.line()));
    }
  }

  private void judge(Routine returning, Body body) {
    Slot result = new Slot.OfResult(returning);
    Type declared = view.annotationOf(result).orElse(null);
    if (declared == null || declared instanceof Type.Guard || returning.isPlaceholder()) {
      return;
    }
    if (returning.isGenerator()) {
      Type item = evidence.algebra().parts().at(declared, Step.Content.ITEM);
      require(body.yielded(), item, result, returning.line());
    } else {
      body.exits().forEach(exit -> require(exit.type(), declared, result, exit.line()));
    }
  }

  /**
   * Notes each alternative of a value that does not fit. The suspects are the target and the
   * parameters that the value came from. To leave out a result or a variable that it came from
   * would not help, since a checker infers those.
   */
  private void require(Type value, Type declared, Slot target, int line) {
    boolean isRebinding =
        target instanceof Slot.OfParameter parameter
            && parameter.routine().spans(line)
            && parameter.routine().module().equals(routine.module());
    for (Type one : value.alternatives()) {
      if (!fits(one, declared, target)) {
        Stream<Slot> sources =
            Probe.allIn(one).stream()
                .map(probe -> Probe.of(probe).root())
                .filter(source -> source instanceof Slot.OfParameter && !isRebinding);
        String reason = Probe.erase(one) + " does not fit " + declared;
        note(line, Stream.concat(Stream.of(target), sources), reason);
      }
    }
  }

  /**
   * A variable of the callee is solved by the call, and a display takes the type that is expected
   * of it.
   */
  private boolean fits(Type value, Type declared, Slot target) {
    boolean isOwn = target instanceof Slot.OfRoutine own && own.routine().isWithin(routine);
    return operations.passesAs(
        loosened(Probe.erase(value), isOwn), loosened(declared, isOwn), !Probe.isProbe(value));
  }

  private Type loosened(Type type, boolean isOwn) {
    Predicate<Type> fitsAll =
        part ->
            part instanceof Type.Any
                || part instanceof Type.Never
                || part instanceof Type.Opaque
                || (part instanceof Type.Variable variable && !(isOwn && isRigid(variable)));
    return ClassHierarchy.withoutSelf(type)
        .transform(one -> fitsAll.test(one) ? Types.UNKNOWN : one);
  }

  /**
   * Whether the body must work for any value of a variable. One whose bound is a union was checked
   * for each member, and one of another function or class is solved by the call.
   */
  private boolean isRigid(Type.Variable variable) {
    return !(variable.upperBound() instanceof Type.Union)
        && (routine.dottedName() + ".").startsWith(variable.scope() + ".");
  }

  private void note(int line, Stream<Slot> involved, String reason) {
    Set<Slot> suspects =
        involved
            .filter(this::isInSight)
            .filter(slot -> view.annotationOf(slot).isPresent())
            .collect(Collectors.toCollection(LinkedHashSet::new));
    if (!suspects.isEmpty() && lines.add(Map.entry(line, suspects))) {
      found.add(new Rejection(routine, suspects, reason));
    }
  }

  private boolean isInSight(Slot slot) {
    return slot instanceof Slot.OfParameter
        || slot instanceof Slot.OfResult
        || slot instanceof Slot.OfVariable;
  }
}
