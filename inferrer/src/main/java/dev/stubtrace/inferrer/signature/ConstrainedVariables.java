package dev.stubtrace.inferrer.signature;

import dev.stubtrace.inferrer.algebra.Classes;
import dev.stubtrace.inferrer.algebra.Gaps;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.evidence.ObservedCall;
import dev.stubtrace.inferrer.fact.Body;
import dev.stubtrace.inferrer.finding.Inferred;
import dev.stubtrace.inferrer.finding.InferredSignature;
import dev.stubtrace.inferrer.finding.Reason;
import dev.stubtrace.inferrer.place.Demands;
import dev.stubtrace.inferrer.propagate.Evidence;
import dev.stubtrace.inferrer.propagate.ResultTypes;
import dev.stubtrace.python.type.Type;
import dev.stubtrace.python.type.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a function that gives text for text and bytes for bytes, or a list for a list. */
final class ConstrainedVariables implements SignatureRule {
  private static final Set<String> KINDS = Set.of("str", "bytes", "bytearray", "list", "tuple");

  @Override
  public InferredSignature apply(InferredSignature signature, Routine routine, Evidence evidence) {
    List<Probe> varying = varying(routine, evidence);
    if (varying.isEmpty() || signature.result().isWritten() || routine.enclosing().isPresent()) {
      return signature;
    }
    Probe lead = varying.get(0);
    List<Type> kinds =
        Gaps.informative(evidence.typeOf(lead)).stream()
            .map(Classes::bare)
            .distinct()
            .sorted(Comparator.comparing(kind -> !kind.equals(Types.STR)))
            .toList();
    List<Probe> together =
        varying.stream().filter(other -> moveTogether(lead, other, evidence)).toList();
    boolean isText = kinds.equals(List.of(Types.STR, Types.BYTES));
    Type.Variable variable =
        new Type.Variable(
                isText ? "AnyStr" : "SequenceT", routine.dottedName(), Type.Variable.Kind.TYPE_VAR)
            .withConstraints(kinds.stream().map(ConstrainedVariables::withAnyItems).toList());
    Set<Type> results =
        kinds.stream()
            .map(kind -> resultFor(kind, variable, together, evidence))
            .collect(Collectors.toSet());
    Type result = results.iterator().next();
    if (results.size() > 1 || !result.variables().contains(variable)) {
      return signature;
    }
    Reason reason =
        new Reason(
            "constrained-variable",
            "the body gives back the kind that it is given",
            routine.line());
    InferredSignature revised = signature.withResult(signature.result().revise(result, reason));
    for (Probe probe : together) {
      Inferred parameter = revised.parameter(probe.position());
      Type described =
          parameter.type().contains(Type.Variable.class::isInstance)
              ? evidence.typeOf(probe.ancestor(0))
              : parameter.type();
      boolean isWhole = probe.isRoot() || routine.isVariadic(probe.position());
      Type type =
          isWhole
              ? Gaps.keepingNone(evidence.typeOf(probe), variable)
              : evidence
                  .algebra()
                  .parts()
                  .map(described, (step, part) -> step.equals(Step.ITEM) ? variable : part);
      revised = revised.withParameter(probe.position(), parameter.revise(type, reason));
    }
    return revised;
  }

  /** The parameters, or their items, that took several of the kinds and are worked on. */
  private static List<Probe> varying(Routine routine, Evidence evidence) {

    List<Probe> found = new ArrayList<>();
    for (int position : routine.argumentPositions()) {
      Probe parameter = Probe.of(routine, position);
      Stream.of(parameter, parameter.child(Step.ITEM))
          .filter(
              probe ->
                  routine.header().writtenParameters().get(position).isEmpty()
                      && takesSeveralKinds(evidence.typeOf(probe)))
          .findFirst()
          .ifPresent(found::add);
    }
    return found.stream().anyMatch(probe -> isWorkedOn(probe, evidence)) ? found : List.of();
  }

  private static boolean takesSeveralKinds(Type type) {
    List<Type> kinds = Gaps.informative(type);
    return kinds.stream().map(Classes::bare).distinct().count() > 1
        && kinds.stream()
            .allMatch(one -> KINDS.stream().anyMatch(name -> Classes.isBuiltin(one, name)));
  }

  private static boolean moveTogether(Probe one, Probe other, Evidence evidence) {
    List<Type> values = evidence.valuesOf(one);
    List<Type> others = evidence.valuesOf(other);
    return IntStream.range(0, values.size())
        .allMatch(
            i ->
                Gaps.isBlank(values.get(i))
                    || Gaps.isBlank(others.get(i))
                    || Classes.bare(values.get(i)).equals(Classes.bare(others.get(i))));
  }

  /** What the source gives for one kind, with the variable in the place of that kind. */
  private static Type resultFor(
      Type kind, Type.Variable variable, List<Probe> probes, Evidence evidence) {
    Routine routine = evidence.routineOf(probes.get(0));
    Type given = withAnyItems(kind).map(any -> Types.UNKNOWN);
    Map<Integer, Type> arguments = new HashMap<>();
    for (Probe probe : probes) {
      Type whole = evidence.typeOf(probe.ancestor(0));
      arguments.put(
          probe.position(),
          probe.isRoot()
              ? Gaps.keepingNone(whole, given)
              : evidence
                  .algebra()
                  .parts()
                  .map(whole, (step, part) -> step.equals(Step.ITEM) ? given : part));
    }
    Body body = evidence.specialize(routine, arguments);
    // The items of a list that was seen would hide that any list gives a list.
    List<ObservedCall> calls =
        evidence.observations().accepted(routine).stream()
            .filter(
                call -> given.equals(kind) && evidence.valueOf(probes.get(0), call).equals(kind))
            .toList();
    Type returned = new ResultTypes(evidence).returned(routine, body, calls);
    Type yielded =
        evidence
            .algebra()
            .overlay()
            .combine(
                body.yielded(), Types.union(calls.stream().map(ObservedCall::yielded).toList()));
    Type result =
        evidence
            .algebra()
            .plain(
                routine.isGenerator()
                    ? Types.typing(routine.isAsync() ? "AsyncIterator" : "Iterator", yielded)
                    : returned);
    return replace(result, kind, variable);
  }

  private static Type replace(Type type, Type kind, Type.Variable variable) {
    boolean isKind =
        Classes.bare(type).equals(kind) && type.children().stream().allMatch(Type::isDynamic);
    return isKind ? variable : type.map(part -> replace(part, kind, variable));
  }

  private static Type withAnyItems(Type kind) {
    boolean isGeneric = Classes.isBuiltin(kind, "list") || Classes.isBuiltin(kind, "tuple");
    return isGeneric ? Types.instance(Classes.nominal(kind).orElseThrow().name(), Types.ANY) : kind;
  }

  private static boolean isWorkedOn(Probe probe, Evidence evidence) {
    return new Demands(evidence).usesOf(probe).stream().anyMatch(Demands::isDemanding);
  }
}
