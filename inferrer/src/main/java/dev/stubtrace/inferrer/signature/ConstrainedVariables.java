package dev.stubtrace.inferrer.signature;

import dev.stubtrace.inferrer.algebra.ClassHierarchy;
import dev.stubtrace.inferrer.algebra.PartialTypes;
import dev.stubtrace.inferrer.algebra.Probe;
import dev.stubtrace.inferrer.algebra.Step.Content;
import dev.stubtrace.inferrer.code.Routine;
import dev.stubtrace.inferrer.constraint.Body;
import dev.stubtrace.inferrer.constraint.ProbeBindings;
import dev.stubtrace.inferrer.inferred.Reason;
import dev.stubtrace.inferrer.observation.ObservedCall;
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

/**
 * Finds a function that gives text for text and bytes for bytes, a list for a list, or one of a
 * library's classes for the same.
 */
final class ConstrainedVariables {
  private static final Set<String> KINDS = Set.of("str", "bytes", "bytearray", "list", "tuple");

  private ConstrainedVariables() {}

  static ProbeBindings of(Routine routine, ProbeBindings known, Evidence evidence) {
    List<Probe> varying = varying(routine, evidence);
    if (varying.isEmpty() || hasBetterVariable(varying.get(0), known, evidence)) {
      return ProbeBindings.NONE;
    }
    Probe lead = varying.get(0);
    List<Type> kinds = kindsOf(evidence.typeOf(lead));
    List<Probe> together =
        varying.stream().filter(other -> moveTogether(lead, other, evidence)).toList();
    Type.Variable variable = variableFor(kinds, routine);
    Set<Type> results =
        kinds.stream()
            .map(kind -> replace(resultFor(kind, together, evidence), kind, variable))
            .collect(Collectors.toSet());
    Type result = results.iterator().next();
    Reason reason =
        new Reason(
            "constrained-variable",
            "the body gives back the kind that it is given",
            routine.line());
    return results.size() > 1 || !result.variables().contains(variable)
        ? ProbeBindings.NONE
        : ProbeBindings.linking(lead, variable, result, reason)
            .with(together, variable, reason, evidence.constraints());
  }

  /** A variable bound by a protocol or a library's base says more than the kinds that came. */
  private static boolean hasBetterVariable(Probe probe, ProbeBindings known, Evidence evidence) {
    ClassHierarchy classes = evidence.algebra().classes();
    return known.of(probe).orElse(null) instanceof Type.Variable variable
        && (classes.isProtocol(variable.upperBound())
            || evidence.typeOf(probe).alternatives().stream().anyMatch(classes::isInstalled));
  }

  /** The parameters, or their items, that took several of the kinds and are worked on. */
  private static List<Probe> varying(Routine routine, Evidence evidence) {
    List<Probe> found = new ArrayList<>();
    for (int position : routine.argumentPositions()) {
      if (routine.header().writtenParameters().get(position).isEmpty()) {
        Probe parameter = Probe.of(routine, position);
        // The lines of a file are its items too, but no type argument can stand for them.
        boolean spellsItems =
            PartialTypes.informative(evidence.typeOf(parameter)).stream()
                .noneMatch(one -> one.children().isEmpty());
        Stream.of(parameter, parameter.child(Content.ITEM))
            .limit(spellsItems ? 2 : 1)
            .filter(
                probe -> takesSeveralKinds(evidence.typeOf(probe), evidence.algebra().classes()))
            .findFirst()
            .ifPresent(found::add);
      }
    }
    return found.stream().anyMatch(evidence::isConstrained) ? found : List.of();
  }

  private static boolean takesSeveralKinds(Type type, ClassHierarchy classes) {
    List<Type> kinds = PartialTypes.informative(type);
    return kinds.stream().map(ClassHierarchy::bare).distinct().count() > 1
        && kinds.stream()
            .allMatch(
                one ->
                    classes.isInstalled(one)
                        || KINDS.stream().anyMatch(name -> ClassHierarchy.isBuiltin(one, name)));
  }

  /** Text comes first, as it does in {@code AnyStr}. */
  private static List<Type> kindsOf(Type type) {
    return PartialTypes.informative(type).stream()
        .map(ClassHierarchy::bare)
        .distinct()
        .sorted(Comparator.comparing(kind -> !kind.equals(Types.STR)))
        .toList();
  }

  private static boolean moveTogether(Probe one, Probe other, Evidence evidence) {
    List<Type> values = evidence.valuesOf(one);
    List<Type> others = evidence.valuesOf(other);
    return IntStream.range(0, values.size())
        .allMatch(i -> mayBeOneKind(values.get(i), others.get(i)));
  }

  private static boolean mayBeOneKind(Type one, Type other) {
    return PartialTypes.isBlank(one)
        || PartialTypes.isBlank(other)
        || ClassHierarchy.bare(one).equals(ClassHierarchy.bare(other));
  }

  private static Type.Variable variableFor(List<Type> kinds, Routine routine) {
    if (!kinds.stream().allMatch(ClassHierarchy::isPlainData)) {
      // Constraints would reject an argument that may be either, as the item of a mixed list is.
      return new Type.Variable("KindT", routine.dottedName(), Type.Variable.Kind.TYPE_VAR)
          .withBound(Types.union(kinds));
    }
    String name = kinds.equals(List.of(Types.STR, Types.BYTES)) ? "AnyStr" : "SequenceT";
    return new Type.Variable(name, routine.dottedName(), Type.Variable.Kind.TYPE_VAR)
        .withConstraints(kinds.stream().map(ConstrainedVariables::withAnyItems).toList());
  }

  /** What the function gives where all the probes are of one kind. */
  private static Type resultFor(Type kind, List<Probe> probes, Evidence evidence) {
    Probe lead = probes.get(0);
    Routine routine = lead.routine();
    Type given = withAnyItems(kind).map(any -> Types.UNKNOWN);
    Map<Integer, Type> arguments = new HashMap<>();
    for (Probe probe : probes) {
      Type whole = evidence.typeOf(probe.ancestor(0));
      Type argument =
          probe.isRoot()
              ? PartialTypes.keepingNone(whole, given)
              : evidence.algebra().parts().with(whole, Content.ITEM, given);
      arguments.put(probe.position(), argument);
    }
    // The items of a list that was seen would hide that any list gives a list.
    List<ObservedCall> calls =
        evidence.observations().accepted(routine).stream()
            .filter(call -> given.equals(kind) && evidence.valueOf(lead, call).equals(kind))
            .toList();
    Body body = evidence.specialize(routine, arguments);
    return evidence.algebra().plain(resultOf(routine, body, calls, evidence));
  }

  private static Type resultOf(
      Routine routine, Body body, List<ObservedCall> calls, Evidence evidence) {
    if (!routine.isGenerator()) {
      return new ResultTypes(evidence).returned(routine, body, calls);
    }
    Type seen = Types.union(calls.stream().map(ObservedCall::yielded).toList());
    Type yielded = evidence.algebra().overlay().combine(body.yielded(), seen);
    return Types.typing(routine.isAsync() ? "AsyncIterator" : "Iterator", yielded);
  }

  private static Type replace(Type type, Type kind, Type.Variable variable) {
    boolean isKind =
        ClassHierarchy.bare(type).equals(kind)
            && type.children().stream().allMatch(Type::isDynamic);
    return isKind ? variable : type.map(part -> replace(part, kind, variable));
  }

  private static Type withAnyItems(Type kind) {
    boolean isGeneric =
        ClassHierarchy.isBuiltin(kind, "list") || ClassHierarchy.isBuiltin(kind, "tuple");
    return isGeneric
        ? Types.instance(ClassHierarchy.nominal(kind).orElseThrow().name(), Types.ANY)
        : kind;
  }
}
