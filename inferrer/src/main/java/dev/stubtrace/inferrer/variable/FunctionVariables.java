package dev.stubtrace.inferrer.variable;

import dev.stubtrace.inferrer.algebra.Classes;
import dev.stubtrace.inferrer.algebra.Gaps;
import dev.stubtrace.inferrer.algebra.Opaque;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.fact.Need;
import dev.stubtrace.inferrer.fact.Use;
import dev.stubtrace.inferrer.finding.Reason;
import dev.stubtrace.inferrer.place.Bindings;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Makes a type variable of each value that flows from argument to result, where its type varied.
 */
public final class FunctionVariables {
  private final Evidence evidence;
  private final Routine routine;
  private final Variation variation;

  public FunctionVariables(Evidence evidence, Routine routine) {
    this.evidence = evidence;
    this.routine = routine;
    this.variation = new Variation(evidence.algebra());
  }

  /** Adds those of a function, and of the functions in it, to those of its class. */
  public Bindings addTo(Bindings ofClass) {
    Bindings bindings = new Wrappers(evidence, routine).addTo(ofClass);
    List<Occurrence> outputs = outputs();
    Groups groups = new Groups();
    for (Occurrence output : outputs) {
      List<Probe> own =
          output.identities().stream()
              .filter(probe -> isOwn(probe) && bindings.of(probe).isEmpty())
              .toList();
      for (Probe probe : own) {
        groups.unite(
            own.stream().filter(other -> other.equals(probe) || agree(probe, other)).toList());
      }
    }
    Bindings all = bindings;
    for (Set<Probe> group : groups.all()) {
      if (varies(group) && flowsWhole(group, outputs)) {
        Optional<Type.Variable> variable =
            new Bounds(evidence).variableFor(group, routine.dottedName(), all);
        if (variable.isPresent()) {
          all =
              all.with(
                  group,
                  variable.get(),
                  new Reason(
                      "type-variable",
                      "the value comes out again, and its type varied",
                      routine.line()),
                  evidence);
        }
      }
    }
    return all;
  }

  /**
   * The places where a value leaves: the result, the callbacks, and containers that were passed.
   */
  private List<Occurrence> outputs() {
    List<Type> leaving = new ArrayList<>();
    if (routine.header().writtenResult().isEmpty()) {
      leaving.add(evidence.resultOf(routine));
    }
    for (int position : routine.argumentPositions()) {
      Probe parameter = Probe.of(routine, position);
      for (Use use : evidence.facts().usesOf(parameter)) {
        if (use.need() instanceof Need.Invocation call
            && call.method().equals("__call__")
            && use.probe().equals(parameter)) {
          call.arguments().forEach(argument -> leaving.add(argument.type()));
        }
      }
      for (Step step : List.of(Step.ITEM, Step.VALUE)) {
        Probe part = parameter.child(step);
        for (Use use : evidence.facts().directUsesOf(part)) {
          if (use.need() instanceof Need.Alongside added
              && use.seenAs().isDynamic()
              && Probe.isProbe(added.other())) {
            leaving.add(Types.union(part.standingFor(evidence.typeOf(part)), added.other()));
          }
        }
      }
    }
    return leaving.stream()
        .flatMap(type -> Occurrence.allIn(type, evidence.algebra()).stream())
        .toList();
  }

  private boolean isOwn(Probe probe) {
    return probe.isInParameter() && evidence.routineOf(probe).isWithin(routine);
  }

  private boolean agree(Probe one, Probe other) {
    if (one.routine() != other.routine()) {
      return false;
    }
    List<Type> values = evidence.valuesOf(one);
    List<Type> others = evidence.valuesOf(other);
    return IntStream.range(0, values.size())
        .allMatch(i -> variation.agree(values.get(i), others.get(i)));
  }

  /** No two functions have one type, so a function that comes out again always varies. */
  private boolean varies(Set<Probe> group) {
    return group.stream()
        .anyMatch(
            probe ->
                variation.varies(evidence.valuesOf(probe))
                    || (Gaps.withoutNone(evidence.typeOf(probe)) instanceof Type.Callable
                        && isInResult(probe)));
  }

  private boolean isInResult(Probe probe) {
    return Occurrence.allIn(evidence.resultOf(routine), evidence.algebra()).stream()
        .anyMatch(
            output ->
                output.identities().contains(probe)
                    && output.path().stream().allMatch(Step.RESULT::equals));
  }

  /** A value that comes out only for some of its types, or beside its like, follows no variable. */
  private boolean flowsWhole(Set<Probe> group, List<Occurrence> outputs) {
    Classes classes = evidence.algebra().classes();
    for (Probe probe : group) {
      List<Occurrence> places =
          outputs.stream().filter(output -> output.identities().contains(probe)).toList();
      Type leaving =
          Types.union(
              places.stream()
                  .flatMap(output -> output.probes().stream())
                  .filter(one -> Probe.in(one).orElseThrow().equals(probe))
                  .map(Probe::erase)
                  .toList());
      Type besides =
          Types.union(
              places.stream()
                  .flatMap(output -> output.others().stream())
                  .map(Probe::erase)
                  .toList());
      Set<Type> kinds = variation.kindsOf(evidence.typeOf(probe));
      boolean isWhole =
          kinds.stream().allMatch(kind -> Opaque.is(kind) || classes.overlaps(leaving, kind));
      if (!isWhole
          || (!kinds.isEmpty()
              && kinds.stream().allMatch(kind -> classes.overlaps(besides, kind)))) {
        return false;
      }
    }
    return true;
  }
}
